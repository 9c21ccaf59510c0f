import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { findPageTranslation } from '#layers/translations/server/domain/pages'
import { targetParam } from '#layers/translations/server/utils/translation-target'

export default defineEventHandler(async (event) => {
  return findPageTranslation(useDb(), await targetParam(event), idParam(event, 'id'))
})
