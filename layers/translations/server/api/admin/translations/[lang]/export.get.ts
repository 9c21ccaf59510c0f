import { Readable } from 'node:stream'
import { useDb } from '#server/utils/shop'
import { exportSheet } from '#layers/translations/server/domain/sheet/export'
import { targetParam } from '#layers/translations/server/utils/translation-target'

export default defineEventHandler(async (event) => {
  const { language } = await targetParam(event)
  setResponseHeaders(event, {
    'content-type': 'text/csv; charset=utf-8',
    'content-disposition': `attachment; filename="translations-${language}.csv"`,
  })
  return Readable.from(exportSheet(useDb(), language))
})
