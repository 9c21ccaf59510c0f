import { defineRoute } from '#server/define-route'
import { useDb } from '#server/utils/shop'
import { previewBulkChange } from '#layers/admin/server/domain/products/bulk'
import { BulkInput } from '#layers/admin/shared/bulk'

export default defineRoute({ body: BulkInput }, async (_event, readBody) => {
  return previewBulkChange(useDb(), await readBody())
})
