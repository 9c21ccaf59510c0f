import { defineRoute } from '#server/define-route'
import { useDb } from '#server/utils/shop'
import { MAX_PRODUCT_BYTES } from '#shared/product-limits'
import { saveTexts } from '#layers/translations/server/domain/texts'
import { targetParam } from '#layers/translations/server/utils/translation-target'
import { TextsInput } from '#layers/translations/shared/schemas'

export default defineRoute({ body: TextsInput, limit: MAX_PRODUCT_BYTES }, async (event, readBody) => {
  return saveTexts(useDb(), await targetParam(event), await readBody())
})
