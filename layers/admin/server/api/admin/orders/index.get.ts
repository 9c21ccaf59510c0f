import { useDb } from '#server/utils/shop'
import { listAllOrders } from '#layers/admin/server/domain/orders'
import { readFilter } from '#layers/admin/server/utils/admin'

export default defineEventHandler(event => listAllOrders(useDb(), readFilter(event)))
