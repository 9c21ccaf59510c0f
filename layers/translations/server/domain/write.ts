import { batches, groupBy } from '#server/db/batches'
import type { Database } from '#server/db/tables'
import type { CategoryEntry, Entry, OptionEntry, PageEntry, ProductEntry, TextEntry } from './entry'
import { PAGE_COLUMNS, PRODUCT_COLUMNS } from './record-entries'

async function writeProducts(trx: Database, language: string, entries: ProductEntry[]): Promise<void> {
  for (const [column, ofColumn] of groupBy(entries, entry => PRODUCT_COLUMNS[entry.field])) {
    for (const batch of batches(ofColumn)) {
      await trx.insertInto('product_translations')
        .values(batch.map(({ id, translation }) => ({ product_id: id, language, [column]: translation })))
        .onConflict(conflict => conflict.columns(['product_id', 'language'])
          .doUpdateSet(eb => ({ [column]: eb.ref(`excluded.${column}`) })))
        .execute()
    }
  }
  for (const ids of batches(entries.filter(entry => !entry.translation).map(entry => entry.id))) {
    await trx.deleteFrom('product_translations').where('product_id', 'in', ids).where('language', '=', language)
      .where(eb => eb.and(Object.values(PRODUCT_COLUMNS).map(column => eb(column, '=', '')))).execute()
  }
}

/** A sheet is read before the lock is taken, so one of its categories or pages may have been deleted since. */
async function stillStored<Item extends { id: number }>(
  trx: Database,
  table: 'categories' | 'pages',
  items: Item[],
): Promise<Item[]> {
  if (!items.length) return items
  const ids = new Set((await trx.selectFrom(table).select('id').execute()).map(row => row.id))
  return items.filter(item => ids.has(item.id))
}

async function writeCategories(trx: Database, language: string, entries: CategoryEntry[]): Promise<void> {
  for (const batch of batches(await stillStored(trx, 'categories', entries))) {
    await trx.deleteFrom('category_translations')
      .where('category_id', 'in', batch.map(entry => entry.id)).where('language', '=', language).execute()
    const rows = batch.map(({ id, translation }) => ({ category_id: id, language, name: translation }))
      .filter(row => row.name)
    if (rows.length) await trx.insertInto('category_translations').values(rows).execute()
  }
}

async function writePages(trx: Database, language: string, entries: PageEntry[]): Promise<void> {
  for (const { id, field, translation } of await stillStored(trx, 'pages', entries)) {
    const change = { [PAGE_COLUMNS[field]]: translation }
    await trx.insertInto('page_translations').values({ ...change, page_id: id, language })
      .onConflict(conflict => conflict.columns(['page_id', 'language']).doUpdateSet(change)).execute()
    await trx.deleteFrom('page_translations').where('page_id', '=', id).where('language', '=', language)
      .where('title', '=', '').where('html', '=', '').execute()
  }
}

async function writePhrases(trx: Database, language: string, entries: (OptionEntry | TextEntry)[]): Promise<void> {
  // If a request names a phrase twice, the last one counts.
  const texts = new Map(entries.map(entry => [entry.phraseKey, entry.translation]))
  for (const batch of batches([...texts])) {
    await trx.deleteFrom('phrase_translations')
      .where('key', 'in', batch.map(([key]) => key)).where('language', '=', language).execute()
    const rows = batch.map(([key, text]) => ({ key, language, text })).filter(row => row.text)
    if (rows.length) await trx.insertInto('phrase_translations').values(rows).execute()
  }
}

/** Writes only the rows. `saveChanges` also updates what depends on them. */
export async function writeEntries(trx: Database, language: string, entries: Entry[]): Promise<void> {
  await writeProducts(trx, language, entries.filter(entry => entry.kind === 'product'))
  await writeCategories(trx, language, entries.filter(entry => entry.kind === 'category'))
  await writePages(trx, language, entries.filter(entry => entry.kind === 'page'))
  await writePhrases(trx, language, entries.filter(entry => entry.kind === 'option' || entry.kind === 'text'))
}
