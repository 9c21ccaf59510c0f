import { listProducts } from '../../../domain/products/list'
import { readFilter } from '../../../utils/admin'
import { defineRoute } from '#server/utils/errors'
import { useDb } from '#server/utils/shop'

export default defineRoute(event => listProducts(useDb(), readFilter(event)))
