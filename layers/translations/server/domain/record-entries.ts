import { batches } from '#server/db/batches'
import type { Database } from '#server/db/tables'
import type { ProductField } from '../../shared/types'
import type { CategoryEntry, PageEntry, ProductEntry } from './entry'

export const PRODUCT_FIELDS: ProductField[] = ['title', 'description', 'seoTitle', 'seoDescription', 'safety']

/** A column has the same name in the table of originals and in that of translations. */
export const PRODUCT_COLUMNS = {
  title: 'title',
  description: 'description_html',
  seoTitle: 'seo_title',
  seoDescription: 'seo_description',
  safety: 'safety',
} as const
export const PAGE_COLUMNS = { title: 'title', body: 'html' } as const

export async function productEntries(db: Database, language: string, productIds: number[]): Promise<ProductEntry[]> {
  const entries: ProductEntry[] = []
  for (const ids of batches(productIds)) {
    const products = await db.selectFrom('products').select(['id', 'slug', ...Object.values(PRODUCT_COLUMNS)])
      .where('id', 'in', ids).orderBy('id').execute()
    const rows = await db.selectFrom('product_translations').selectAll()
      .where('product_id', 'in', ids).where('language', '=', language).execute()
    const rowOf = new Map(rows.map(row => [row.product_id, row]))
    entries.push(...products.flatMap(product => PRODUCT_FIELDS.map((field): ProductEntry => ({
      kind: 'product',
      id: product.id,
      key: product.slug,
      field,
      original: product[PRODUCT_COLUMNS[field]],
      translation: rowOf.get(product.id)?.[PRODUCT_COLUMNS[field]] ?? '',
    }))))
  }
  return entries
}

/** Of every category, or of the one with this id. */
export async function categoryEntries(db: Database, language: string, onlyId?: number): Promise<CategoryEntry[]> {
  const all = db.selectFrom('categories')
    .leftJoin('category_translations as translation', join =>
      join.onRef('category_id', '=', 'id').on('language', '=', language))
    .select(['id', 'slug', 'categories.name', 'translation.name as translated']).orderBy('id')
  const rows = await (onlyId === undefined ? all : all.where('id', '=', onlyId)).execute()
  return rows.map(({ id, slug, name, translated }) =>
    ({ kind: 'category', id, key: slug, field: 'name', original: name, translation: translated ?? '' }))
}

/** Of every page, or of the one with this id. */
export async function pageEntries(db: Database, language: string, onlyId?: number): Promise<PageEntry[]> {
  const all = db.selectFrom('pages')
    .leftJoin('page_translations as translation', join =>
      join.onRef('page_id', '=', 'id').on('language', '=', language))
    .select(['id', 'slug', 'pages.title', 'pages.html', 'translation.title as newTitle', 'translation.html as newHtml'])
    .orderBy('id')
  const rows = await (onlyId === undefined ? all : all.where('id', '=', onlyId)).execute()
  return rows.flatMap(({ id, slug: key, title, html, newTitle, newHtml }): PageEntry[] => [
    { kind: 'page', id, key, field: 'title', original: title, translation: newTitle ?? '' },
    { kind: 'page', id, key, field: 'body', original: html, translation: newHtml ?? '' },
  ])
}
