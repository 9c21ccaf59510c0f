import { listAllOrders } from '../../../domain/orders'
import { readFilter } from '../../../utils/admin'
import { defineRoute } from '#server/utils/errors'
import { useDb } from '#server/utils/shop'

export default defineRoute(event => listAllOrders(useDb(), readFilter(event)))
