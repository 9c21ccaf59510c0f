import type { Suggestions } from '#shared/types/search'
import type { Database } from '../../db/tables'
import { cardsById } from '../catalog/cards'
import { searchProducts } from '../search/search'

const MAX_SUGGESTIONS = 5

export async function suggestProducts(db: Database, text: string): Promise<Suggestions> {
  const { ids, corrected } = await searchProducts(db, text)
  return { items: await cardsById(db, ids.slice(0, MAX_SUGGESTIONS)), total: ids.length, corrected }
}
