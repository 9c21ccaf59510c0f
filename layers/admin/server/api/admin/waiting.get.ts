import { useDb } from '#server/utils/shop'
import { countWaitingOrders } from '#layers/admin/server/domain/orders/waiting'

export default defineEventHandler(async () => ({ orders: await countWaitingOrders(useDb()) }))
