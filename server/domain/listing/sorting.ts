import type { Sort } from '#shared/listing-query'
import { RowOrder } from './row-order'

const UNPRICED = Number.MAX_SAFE_INTEGER

/** Ties are sorted by row, so that no product shows on two pages. Products without a price always come last. */
export function createOrders(prices: (number | null)[], titles: string[]): Record<Sort, RowOrder> {
  return {
    'featured': new RowOrder((a, b) => a - b),
    'newest': new RowOrder((a, b) => b - a),
    'price-asc': new RowOrder((a, b) => (prices[a] ?? UNPRICED) - (prices[b] ?? UNPRICED) || a - b),
    'price-desc': new RowOrder((a, b) => (prices[b] ?? -1) - (prices[a] ?? -1) || b - a),
    'title': new RowOrder((a, b) => titles[a] === titles[b] ? a - b : (titles[a] ?? '') < (titles[b] ?? '') ? -1 : 1),
  }
}
