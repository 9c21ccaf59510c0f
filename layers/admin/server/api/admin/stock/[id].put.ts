import { defineRoute } from '#server/define-route'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { saveStock } from '#layers/admin/server/domain/stock'
import { StockInput } from '#layers/admin/shared/stock'

export default defineRoute({ body: StockInput }, async (event, readBody) => {
  return saveStock(useDb(), await readBody(), idParam(event, 'id'))
})
