import { useDb } from '#server/utils/shop'
import { readTexts } from '#layers/translations/server/domain/texts'
import { targetParam } from '#layers/translations/server/utils/translation-target'

export default defineEventHandler(async event => readTexts(useDb(), await targetParam(event)))
