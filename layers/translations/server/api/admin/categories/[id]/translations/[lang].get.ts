import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { findCategoryTranslation } from '#layers/translations/server/domain/categories'
import { targetParam } from '#layers/translations/server/utils/translation-target'

export default defineEventHandler(async (event) => {
  return findCategoryTranslation(useDb(), await targetParam(event), idParam(event, 'id'))
})
