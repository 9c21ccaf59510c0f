import { groupBy } from '../../db/batches'
import type { Database } from '../../db/tables'
import { type Phrase, phraseRows } from '../translations/phrases'

/** What one language adds to the words that find a product. */
export interface TranslatedText {
  language: string
  title: string
  /** Its categories and the values of its options. */
  details: string
  /** Its description. */
  html: string
}

/** By product id, for every language that has any translation. `valuesOf` gives a product's option values. */
export async function translatedTexts(
  trx: Database,
  ids: number[],
  valuesOf: (id: number) => Phrase[],
): Promise<Map<number, TranslatedText[]>> {
  const own = await trx.selectFrom('product_translations')
    .select(['product_id', 'language', 'title', 'description_html']).where('product_id', 'in', ids).execute()
  const categories = await trx.selectFrom('category_translations as translation')
    .innerJoin('product_categories as member', 'member.category_id', 'translation.category_id')
    .select(['product_id', 'language', 'name as text']).where('product_id', 'in', ids)
    .orderBy('member.category_id').execute()
  // Most shops have none, and an import should not hash every value for nothing.
  const hasPhrases = await trx.selectFrom('phrase_translations').select('key').limit(1).executeTakeFirst()
  const values = new Map(hasPhrases ? ids.map(id => [id, valuesOf(id)]) : [])
  const phrases = await phraseRows(trx, [...values.values()].flat())

  const [ownOf, categoriesOf] = [groupBy(own, row => row.product_id), groupBy(categories, row => row.product_id)]
  return new Map(ids.map((id) => {
    const keys = new Set(values.get(id)?.map(({ key }) => key))
    const details = [...categoriesOf.get(id) ?? [], ...[...keys].flatMap(key => phrases.get(key) ?? [])]
    const languages = new Set([...ownOf.get(id) ?? [], ...details].map(row => row.language))
    return [id, [...languages].sort().map((language) => {
      const row = ownOf.get(id)?.find(candidate => candidate.language === language)
      const words = details.filter(detail => detail.language === language).map(({ text }) => text)
      return { language, title: row?.title ?? '', details: words.join(' '), html: row?.description_html ?? '' }
    })]
  }))
}
