import { readBytes } from '#server/utils/body'
import { useDb } from '#server/utils/shop'
import { importSheet } from '#layers/translations/server/domain/sheet/import'
import { targetParam } from '#layers/translations/server/utils/translation-target'
import { MAX_SHEET_BYTES } from '#layers/translations/shared/limits'

export default defineEventHandler(async (event) => {
  const bytes = await readBytes(event, MAX_SHEET_BYTES)
  return importSheet(useDb(), await targetParam(event), bytes)
})
