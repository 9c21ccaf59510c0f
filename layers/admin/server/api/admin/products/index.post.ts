import { defineRoute } from '#server/define-route'
import { useDb } from '#server/utils/shop'
import { MAX_PRODUCT_BYTES } from '#shared/product-limits'
import { saveProduct } from '#layers/admin/server/domain/products/save'
import { ProductInput } from '#layers/admin/shared/products'

export default defineRoute({ body: ProductInput, limit: MAX_PRODUCT_BYTES }, async (_event, readBody) => {
  return saveProduct(useDb(), await readBody())
})
