import { Readable } from 'node:stream'
import { t } from '#server/language'
import { useDb } from '#server/utils/shop'
import { parseInput } from '#shared/schemas/parse'
import { exportMonth } from '#layers/invoices/server/domain/books'
import { OfMonth } from '#layers/invoices/shared/schemas'

export default defineEventHandler((event) => {
  const { month } = parseInput(OfMonth, getQuery(event), t)
  setResponseHeaders(event, {
    'content-type': 'text/csv; charset=utf-8',
    'content-disposition': `attachment; filename="invoices-${month}.csv"`,
  })
  return Readable.from(exportMonth(useDb(), month))
})
