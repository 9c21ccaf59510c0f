import { groupBy } from '../../db/batches'
import type { Database } from '../../db/tables'
import { currentLanguage } from '../../language'
import { pickWording } from '../translations/wording'
import type { CatalogIndex } from './catalog-index'
import { RowOrder } from './row-order'

/** The products' titles in one language. They outlive a revision, since sorting them all again takes long. */
interface TranslatedTitles {
  revision: number
  hasAny: boolean
  /** By row. */
  titles: string[]
  order: RowOrder
}

const known = new WeakMap<CatalogIndex, Map<string, TranslatedTitles>>()

function titlesOf(index: CatalogIndex): TranslatedTitles {
  const { locale, translations } = currentLanguage()
  const key = [locale, ...translations].join()
  const byLanguage = known.get(index) ?? new Map<string, TranslatedTitles>()
  const { compare } = new Intl.Collator(locale)
  const titles: string[] = []
  const order = new RowOrder((a, b) => compare(titles[a] ?? '', titles[b] ?? '') || a - b)
  const translated = byLanguage.get(key) ?? { revision: -1, hasAny: false, titles, order }
  known.set(index, byLanguage.set(key, translated))
  return translated
}

async function hasTranslations(db: Database): Promise<boolean> {
  return Boolean(await db.selectFrom('product_translations').select('product_id')
    .where('language', 'in', currentLanguage().translations).limit(1).executeTakeFirst())
}

/** Saving a translation refreshes its product's listing, so only the listings that changed are read. */
async function catchUp(db: Database, index: CatalogIndex, translated: TranslatedTitles): Promise<void> {
  const { revision } = index
  const hasAny = await hasTranslations(db)
  const changed = await db.selectFrom('listings')
    .leftJoin('product_translations as translation', join => join
      .onRef('translation.product_id', '=', 'listings.product_id').on('language', 'in', currentLanguage().translations))
    .select(['listings.product_id', 'language', 'translation.title'])
    .where('revision', '>', translated.revision).execute()
  // Another request may have read newer titles meanwhile.
  if (translated.revision >= revision) return
  for (const [id, found] of groupBy(changed, listing => listing.product_id)) {
    const row = index.rowOf(id)
    if (row === undefined) continue
    const own = found.map(({ language, title }) => ({ language: language ?? '', title: title ?? '' }))
    const { text } = pickWording(index.sortTitles[row] ?? '', own, ({ title }) => title)
    if (translated.titles[row] !== text) translated.order.markChanged()
    translated.titles[row] = text
  }
  translated.hasAny = hasAny
  translated.revision = revision
}

/** The order of the translated titles, in the current language's alphabet. Undefined if none is translated. */
export async function translatedTitleOrder(db: Database, index: CatalogIndex): Promise<RowOrder | undefined> {
  const translated = titlesOf(index)
  if (translated.revision < index.revision) await catchUp(db, index, translated)
  return translated.hasAny ? translated.order : undefined
}
