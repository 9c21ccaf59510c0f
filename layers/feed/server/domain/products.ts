import { type Selectable, sql } from 'kysely'
import { groupBy } from '#server/db/batches'
import { parseList } from '#server/db/json'
import type { Database, Tables } from '#server/db/tables'
import { descriptionText } from '#server/domain/catalog/description'
import { revisionWithDuePrices } from '#server/domain/catalog/due-prices'
import { pickWording, readsTranslations } from '#server/domain/translations/wording'
import { currentLanguage } from '#server/language'
import { loadCategoryPaths } from './categories'
import type { FeedImage } from './images'
import { type FeedVariant, readVariants } from './variants'

const MAX_PRODUCTS = 40
/** Variants and images in one batch. A product that has more is a batch by itself. */
const MAX_ROWS = 400
/** A description may have a million characters. This leaves room for the markup around Google's 5,000. */
const DESCRIPTION_START = sql<string>`substr(description_html, 1, 30000)`.as('html')

export interface FeedProduct extends Pick<Selectable<Tables['products']>, 'id' | 'slug' | 'title' | 'brand'> {
  /** Plain text, which may be empty. */
  description: string
  categoryPath: string[]
  images: FeedImage[]
  variants: FeedVariant[]
}

async function nextIds(db: Database, afterId: number): Promise<number[]> {
  const size = sql<number>`(select count(*) from variants where product_id = listings.product_id)
    + (select count(*) from images where product_id = listings.product_id)`
  const rows = await db.selectFrom('listings').select(['product_id', size.as('size')])
    .where('product_id', '>', afterId).orderBy('product_id').limit(MAX_PRODUCTS).execute()
  let total = 0
  return rows.filter((row, at) => (total += row.size) <= MAX_ROWS || at === 0).map(row => row.product_id)
}

/** The HTML may have been cut inside a tag. */
function plainText(html: string): string {
  const lastTag = html.lastIndexOf('<')
  return descriptionText(lastTag > html.lastIndexOf('>') ? html.slice(0, lastTag) : html)
}

/** The next few public products, in the current language. Null after the last. */
export async function readProducts(
  db: Database,
  afterId: number,
): Promise<{ products: FeedProduct[], lastId: number } | null> {
  // A sale may begin or end while a long feed is being sent.
  await revisionWithDuePrices(db, 'read')
  const ids = await nextIds(db, afterId)
  const lastId = ids.at(-1)
  if (!lastId) return null

  const rows = await db.selectFrom('products')
    .select(['id', 'slug', 'title', 'brand', 'option_names', 'seo_description', DESCRIPTION_START])
    .where('id', 'in', ids).where('status', '=', 'active').orderBy('id').execute()
  const translations = readsTranslations()
    ? await db.selectFrom('product_translations')
        .select(['product_id', 'language', 'title', 'seo_description', DESCRIPTION_START])
        .where('product_id', 'in', ids).where('language', 'in', currentLanguage().translations).execute()
    : []
  const images = await db.selectFrom('images').select(['id', 'product_id', 'source', 'media', 'failure'])
    .where('product_id', 'in', ids).orderBy('product_id').orderBy('position').execute()
  const variantsOf = await readVariants(db, new Map(rows.map(row => [row.id, parseList(row.option_names)])))
  const categoryPathOf = await loadCategoryPaths(db, ids)
  const translationsOf = groupBy(translations, row => row.product_id)
  const imagesOf = groupBy(images, image => image.product_id)

  const products = rows.map(({ id, slug, title, brand, html, seo_description }) => ({
    id,
    slug,
    brand,
    title: pickWording(title, translationsOf.get(id), row => row.title).text,
    description: plainText(pickWording(html, translationsOf.get(id), row => row.html).text)
      || pickWording(seo_description, translationsOf.get(id), row => row.seo_description).text,
    categoryPath: categoryPathOf(id),
    images: imagesOf.get(id) ?? [],
    variants: variantsOf.get(id) ?? [],
  }))
  return { products, lastId }
}
