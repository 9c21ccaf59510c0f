import { listAddresses } from '#server/domain/accounts/addresses'
import { requireCustomer } from '#server/utils/session'
import { useDb } from '#server/utils/shop'

export default defineEventHandler(async (event) => {
  const { shopperId } = await requireCustomer(event)
  return { items: await listAddresses(useDb(), shopperId) }
})
