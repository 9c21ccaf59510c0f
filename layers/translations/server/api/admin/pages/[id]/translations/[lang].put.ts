import { defineRoute } from '#server/define-route'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { savePageTranslation } from '#layers/translations/server/domain/pages'
import { targetParam } from '#layers/translations/server/utils/translation-target'
import { PageTranslationInput } from '#layers/translations/shared/schemas'

export default defineRoute({ body: PageTranslationInput }, async (event, readBody) => {
  return savePageTranslation(useDb(), await targetParam(event), idParam(event, 'id'), await readBody())
})
