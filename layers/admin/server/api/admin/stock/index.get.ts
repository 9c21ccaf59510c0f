import { useDb } from '#server/utils/shop'
import { listStock } from '#layers/admin/server/domain/stock'
import { readFilter } from '#layers/admin/server/utils/admin'

export default defineEventHandler(event => listStock(useDb(), readFilter(event)))
