// The translations of products, categories and pages, in the current language.

import type { Selectable } from 'kysely'
import type { CategoryLink } from '#shared/types/catalog'
import { batches, groupBy } from '../../db/batches'
import type { Database, Tables } from '../../db/tables'
import { currentLanguage } from '../../language'
import { langOf, pickWording, readsTranslations, type Wording } from './wording'

export type ProductTranslation = Selectable<Tables['product_translations']>

export async function productTranslations(db: Database, productId: number): Promise<ProductTranslation[]> {
  if (!readsTranslations()) return []
  return db.selectFrom('product_translations').selectAll()
    .where('product_id', '=', productId).where('language', 'in', currentLanguage().translations).execute()
}

/** Loads the titles of a grid's or a cart's products. */
export async function loadTitles(db: Database, ids: number[]): Promise<(id: number, original: string) => Wording> {
  const rows = ids.length && readsTranslations()
    ? await db.selectFrom('product_translations').select(['product_id', 'language', 'title'])
        .where('product_id', 'in', ids).where('language', 'in', currentLanguage().translations).execute()
    : []
  const byProduct = groupBy(rows, row => row.product_id)
  return (id, original) => pickWording(original, byProduct.get(id), row => row.title)
}

/** The same categories, with their names in the current language. */
export async function translateCategories<Category extends CategoryLink>(
  db: Database,
  categories: Category[],
): Promise<Category[]> {
  if (!readsTranslations()) return categories
  const rows: { slug: string, language: string, name: string }[] = []
  for (const slugs of batches(categories.map(category => category.slug))) {
    rows.push(...await db.selectFrom('category_translations as translation')
      .innerJoin('categories', 'categories.id', 'category_id').select(['slug', 'language', 'translation.name'])
      .where('slug', 'in', slugs).where('language', 'in', currentLanguage().translations).execute())
  }
  const bySlug = groupBy(rows, row => row.slug)
  return categories.map((category) => {
    const name = pickWording(category.name, bySlug.get(category.slug), row => row.name)
    return { ...category, name: name.text, ...langOf(name) }
  })
}
