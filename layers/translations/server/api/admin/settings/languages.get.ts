import { useDb, useSettings } from '#server/utils/shop'
import { readLanguageSettings } from '#layers/translations/server/domain/languages'

export default defineEventHandler(() => readLanguageSettings(useDb(), useSettings()))
