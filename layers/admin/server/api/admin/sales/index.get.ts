import { useDb } from '#server/utils/shop'
import { listSales } from '#layers/admin/server/domain/sales'
import { readFilter } from '#layers/admin/server/utils/admin'

export default defineEventHandler(event => listSales(useDb(), readFilter(event)))
