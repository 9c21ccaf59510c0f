import { collectPersonalData } from '#server/domain/customers/personal-data'
import { requireCustomer } from '#server/utils/session'
import { useDb } from '#server/utils/shop'

export default defineEventHandler(async (event) => {
  const data = await collectPersonalData(useDb(), await requireCustomer(event))
  setResponseHeader(event, 'content-disposition', 'attachment; filename="my-data.json"')
  return data
})
