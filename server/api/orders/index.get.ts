import { listOrders } from '#server/domain/orders/read'
import { readListQuery } from '#server/utils/input'
import { requireCustomer } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { readPage } from '#shared/listing-query'

export default defineEventHandler(async (event) => {
  const { user } = await requireCustomer(event)
  return listOrders(useDb(), user.id, readPage(readListQuery(event).page))
})
