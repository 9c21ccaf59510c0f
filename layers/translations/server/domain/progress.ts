import { groupBy } from '#server/db/batches'
import type { Database } from '#server/db/tables'
import type { Count, Progress } from '../../shared/types'
import type { Entry } from './entry'
import { optionEntries, readOptions, textEntries } from './phrase-entries'
import { categoryEntries, pageEntries } from './record-entries'

/** Without the search engine's texts, which fall back to the translated title and description. */
const SHOWN_COLUMNS = ['title', 'description_html', 'safety'] as const

async function countProducts(db: Database, language: string): Promise<Count> {
  const all = db.selectFrom('products').select(eb => eb.fn.countAll<number>().as('count'))
    .where('status', '!=', 'archived')
  const translated = all.innerJoin('product_translations as translation', 'product_id', 'id')
    .where('language', '=', language)
    .where(eb => eb.and(SHOWN_COLUMNS.map(column =>
      eb.or([eb(`products.${column}`, '=', ''), eb(`translation.${column}`, '!=', '')]))))
  return {
    translated: (await translated.executeTakeFirstOrThrow()).count,
    total: (await all.executeTakeFirstOrThrow()).count,
  }
}

/** A record counts once all of its texts are translated. Each phrase counts by itself. */
function count(entries: Entry[]): Count {
  const groups = [...groupBy(entries, entry => 'id' in entry ? entry.id : entry.phraseKey).values()]
  const done = groups.filter(group => group.every(({ original, translation }) => translation || !original))
  return { translated: done.length, total: groups.length }
}

export async function readProgress(db: Database, language: string): Promise<Progress> {
  return {
    products: await countProducts(db, language),
    options: count(await optionEntries(db, language, await readOptions(db))),
    categories: count(await categoryEntries(db, language)),
    pages: count(await pageEntries(db, language)),
    texts: count(await textEntries(db, language)),
  }
}
