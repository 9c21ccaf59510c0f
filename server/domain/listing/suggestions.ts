import type { Suggestions } from '#shared/types/search'
import type { Database } from '../../db/tables'
import { toCard } from '../catalog/cards'
import { searchProducts } from '../search/search'

const MAX_SUGGESTIONS = 5

export async function suggestProducts(db: Database, text: string): Promise<Suggestions> {
  const { ids, corrected } = await searchProducts(db, text)
  const first = ids.slice(0, MAX_SUGGESTIONS)
  const rows = first.length
    ? await db.selectFrom('listings').selectAll().where('product_id', 'in', first).execute()
    : []
  rows.sort((a, b) => first.indexOf(a.product_id) - first.indexOf(b.product_id))
  return { items: rows.map(toCard), total: ids.length, corrected }
}
