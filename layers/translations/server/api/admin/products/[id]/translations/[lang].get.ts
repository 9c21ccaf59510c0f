import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { findProductTranslation } from '#layers/translations/server/domain/products'
import { targetParam } from '#layers/translations/server/utils/translation-target'

export default defineEventHandler(async (event) => {
  return findProductTranslation(useDb(), await targetParam(event), idParam(event, 'id'))
})
