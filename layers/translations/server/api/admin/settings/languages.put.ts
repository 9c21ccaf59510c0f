import { defineRoute } from '#server/define-route'
import { useDb, useSettings } from '#server/utils/shop'
import { saveLanguageSettings } from '#layers/translations/server/domain/languages'
import { LanguagesInput } from '#layers/translations/shared/schemas'

export default defineRoute({ body: LanguagesInput }, async (_event, readBody) => {
  return saveLanguageSettings(useDb(), useSettings(), await readBody())
})
