import { defineRoute } from '#server/define-route'
import { useDb } from '#server/utils/shop'
import { applyBulkChange } from '#layers/admin/server/domain/products/bulk'
import { BulkInput } from '#layers/admin/shared/bulk'

export default defineRoute({ body: BulkInput }, async (_event, readBody) => {
  return applyBulkChange(useDb(), await readBody())
})
