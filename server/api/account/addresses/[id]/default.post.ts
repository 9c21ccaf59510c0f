import { makeDefaultAddress } from '#server/domain/accounts/addresses'
import { idParam } from '#server/utils/input'
import { requireCustomer } from '#server/utils/session'
import { useDb } from '#server/utils/shop'

export default defineEventHandler(async (event) => {
  const { shopperId } = await requireCustomer(event)
  return { items: await makeDefaultAddress(useDb(), shopperId, idParam(event, 'id')) }
})
