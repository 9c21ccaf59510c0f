import { useDb } from '#server/utils/shop'
import { listAllOrders } from '#layers/admin/server/domain/orders/list'
import { readFilter } from '#layers/admin/server/utils/admin'

export default defineEventHandler(event => listAllOrders(useDb(), readFilter(event)))
