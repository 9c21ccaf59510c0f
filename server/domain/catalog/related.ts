import type { ProductCard } from '#shared/types/catalog'
import type { Database } from '../../db/tables'
import { toCards } from './cards'

const RELATED_COUNT = 4

/** Products of the same category that can be bought: the next ones by id, then the first ones. */
export async function relatedProducts(db: Database, productId: number, categoryId?: number): Promise<ProductCard[]> {
  if (!categoryId) return []
  const neighbours = db.selectFrom('product_categories as member')
    .innerJoin('listings', 'listings.product_id', 'member.product_id').selectAll('listings')
    .where('category_id', '=', categoryId).where('available', '=', 1).orderBy('member.product_id').limit(RELATED_COUNT)
  const after = await neighbours.where('member.product_id', '>', productId).execute()
  const before = after.length < RELATED_COUNT
    ? await neighbours.where('member.product_id', '<', productId).execute()
    : []
  return toCards(db, [...after, ...before].slice(0, RELATED_COUNT))
}
