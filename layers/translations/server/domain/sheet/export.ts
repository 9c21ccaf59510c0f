import { batches } from '#server/db/batches'
import type { Database } from '#server/db/tables'
import { BYTE_ORDER_MARK, type Cell, csvRow } from '#server/domain/export/csv'
import type { Entry } from '../entry'
import { optionEntries, readOptions, textEntries } from '../phrase-entries'
import { categoryEntries, pageEntries, productEntries } from '../record-entries'
import { HEADERS } from './read'

/** As a code, a size such as 1/2 does not become a date. A code's own apostrophe would come back doubled. */
function cellOf(text: string): Cell {
  return text.startsWith('\'') ? text : { code: text }
}

/** One row for each text. Archived products are left out. */
export async function* exportSheet(db: Database, language: string): AsyncGenerator<string> {
  const rowsOf = (entries: Entry[]): string => entries.filter(entry => entry.original || entry.translation)
    .map(({ kind, key, field, original, translation }) =>
      csvRow([language, kind, cellOf(key), field, cellOf(original), cellOf(translation)]))
    .join('')

  yield BYTE_ORDER_MARK + csvRow([...HEADERS]) + rowsOf([
    ...await textEntries(db, language),
    ...await categoryEntries(db, language),
    ...await optionEntries(db, language, await readOptions(db)),
    ...await pageEntries(db, language),
  ])
  const products = await db.selectFrom('products').select('id').where('status', '!=', 'archived')
    .orderBy('id').execute()
  for (const batch of batches(products)) yield rowsOf(await productEntries(db, language, batch.map(({ id }) => id)))
}
