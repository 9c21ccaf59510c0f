import { useDb } from '#server/utils/shop'
import { listProducts } from '#layers/admin/server/domain/products/list'
import { readFilter } from '#layers/admin/server/utils/admin'

export default defineEventHandler(event => listProducts(useDb(), readFilter(event)))
