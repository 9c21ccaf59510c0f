import { groupBy } from '../../db/batches'
import type { Database } from '../../db/tables'
import { currentLanguage } from '../../language'
import { pickWording } from '../translations/wording'
import type { CatalogIndex } from './catalog-index'
import type { Entry } from './entry'

// By language. The index makes a new `categories` map at each revision, which drops the old orders from this WeakMap.
const orders = new WeakMap<CatalogIndex['categories'], Map<string, Entry[]>>()

async function sortByTitle(db: Database, index: CatalogIndex): Promise<Entry[]> {
  const { translations, locale } = currentLanguage()
  const rows = await db.selectFrom('product_translations').select(['product_id', 'language', 'title'])
    .where('language', 'in', translations).execute()
  if (!rows.length) return index.sorted('title')
  const byProduct = groupBy(rows, row => row.product_id)
  const { compare } = new Intl.Collator(locale)
  return [...index.entries.values()]
    .map(entry => ({ entry, title: pickWording(entry.sortTitle, byProduct.get(entry.id), row => row.title).text }))
    .sort((a, b) => compare(a.title, b.title) || a.entry.id - b.entry.id)
    .map(({ entry }) => entry)
}

/** The public products by their translated titles, in the current language's alphabet. */
export async function inTranslatedTitleOrder(db: Database, index: CatalogIndex): Promise<Entry[]> {
  const byLanguage = orders.get(index.categories) ?? new Map<string, Entry[]>()
  orders.set(index.categories, byLanguage)
  const { code } = currentLanguage()
  const entries = byLanguage.get(code) ?? await sortByTitle(db, index)
  byLanguage.set(code, entries)
  return entries
}
