import { defineRoute } from '#server/define-route'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { MAX_PRODUCT_BYTES } from '#shared/product-limits'
import { saveProductTranslation } from '#layers/translations/server/domain/products'
import { targetParam } from '#layers/translations/server/utils/translation-target'
import { ProductTranslationInput } from '#layers/translations/shared/schemas'

export default defineRoute({ body: ProductTranslationInput, limit: MAX_PRODUCT_BYTES }, async (event, readBody) => {
  return saveProductTranslation(useDb(), await targetParam(event), idParam(event, 'id'), await readBody())
})
