import { defineRoute } from '#server/define-route'
import { useDb } from '#server/utils/shop'
import { saveSale } from '#layers/admin/server/domain/sales'
import { SaleInput } from '#layers/admin/shared/sales'

export default defineRoute({ body: SaleInput }, async (_event, readBody) => {
  return saveSale(useDb(), await readBody())
})
