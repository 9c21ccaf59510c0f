import { defineRoute } from '#server/define-route'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { saveCategoryTranslation } from '#layers/translations/server/domain/categories'
import { targetParam } from '#layers/translations/server/utils/translation-target'
import { CategoryTranslationInput } from '#layers/translations/shared/schemas'

export default defineRoute({ body: CategoryTranslationInput }, async (event, readBody) => {
  return saveCategoryTranslation(useDb(), await targetParam(event), idParam(event, 'id'), await readBody())
})
