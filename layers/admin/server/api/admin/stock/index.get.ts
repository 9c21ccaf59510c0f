import { listStock } from '../../../domain/stock'
import { readFilter } from '../../../utils/admin'
import { defineRoute } from '#server/utils/errors'
import { useDb } from '#server/utils/shop'

export default defineRoute(event => listStock(useDb(), readFilter(event)))
