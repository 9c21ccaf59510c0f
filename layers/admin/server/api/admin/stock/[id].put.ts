import { saveStock } from '../../../domain/stock'
import { defineRoute } from '#server/utils/errors'
import { idParam, readInput } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { StockInput } from '#layers/admin/shared/stock'

export default defineRoute(async event => saveStock(useDb(), await readInput(event, StockInput), idParam(event, 'id')))
