import { defineRoute } from '#server/define-route'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { saveSale } from '#layers/admin/server/domain/sales'
import { SaleChanges } from '#layers/admin/shared/sales'

export default defineRoute({ body: SaleChanges }, async (event, readBody) => {
  return saveSale(useDb(), await readBody(), idParam(event, 'id'))
})
