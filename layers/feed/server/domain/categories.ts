import { groupBy } from '#server/db/batches'
import type { Database } from '#server/db/tables'
import { translateCategories } from '#server/domain/translations/records'

interface Category {
  id: number
  parent_id: number | null
  name: string
}

/** A product is also in each parent of its categories, so its own list has the whole path. */
function longestPath(categories: Category[]): string[] {
  const byId = new Map<number | null, Category>(categories.map(category => [category.id, category]))
  let longest: Category[] = []
  for (const category of categories) {
    const path = [category]
    for (let up = byId.get(category.parent_id); up && !path.includes(up); up = byId.get(up.parent_id)) path.unshift(up)
    if (path.length > longest.length) longest = path
  }
  return longest.map(({ name }) => name)
}

/** Loads the names that lead to each product's deepest category, in the current language. */
export async function loadCategoryPaths(db: Database, productIds: number[]): Promise<(id: number) => string[]> {
  const rows = await db.selectFrom('product_categories').innerJoin('categories', 'categories.id', 'category_id')
    .select(['product_id', 'id', 'parent_id', 'slug', 'name']).where('product_id', 'in', productIds)
    .orderBy('product_id').orderBy('category_id').execute()
  const categoriesOf = groupBy(await translateCategories(db, rows), row => row.product_id)
  return id => longestPath(categoriesOf.get(id) ?? [])
}
