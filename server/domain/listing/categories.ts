import type { CategoryCount } from '#shared/types/shop'
import type { Database } from '../../db/tables'
import type { CatalogIndex } from './catalog-index'
import { catalogIndex } from './current-index'

export interface CountedCategory extends CategoryCount {
  /** Its newest product that has a picture, or 0. */
  coverProductId: number
}

function countCategories(index: CatalogIndex): CountedCategory[] {
  const counted = new Map([...index.categories].map(([id, { slug, name }]) =>
    [id, { slug, name, count: 0, coverProductId: 0 }]))
  for (const [row, productId] of index.ids.entries()) {
    for (const id of index.categoryIds.get(row) ?? []) {
      const category = counted.get(id)
      if (!category) continue
      category.count++
      if (index.hasPicture[row]) category.coverProductId = productId
    }
  }
  return [...counted.values()].filter(category => category.count).sort((a, b) => b.count - a.count)
}

// Cached, since every page's header needs these. The index makes a new `categories` map at each revision, which drops
// the old entry from this WeakMap.
const counts = new WeakMap<CatalogIndex['categories'], CountedCategory[]>()

/** The categories that have public products, largest first. */
export async function stockedCategories(db: Database): Promise<CountedCategory[]> {
  const index = await catalogIndex(db)
  const counted = counts.get(index.categories) ?? countCategories(index)
  counts.set(index.categories, counted)
  return counted
}
