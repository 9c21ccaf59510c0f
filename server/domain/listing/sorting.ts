import type { Sort } from '#shared/listing-query'
import type { Entry } from './entry'

type Compare = (a: Entry, b: Entry) => number

const UNPRICED = Number.MAX_SAFE_INTEGER

/** Ties are sorted by id, so that no product shows on two pages. Products without a price always come last. */
export const COMPARE: Record<Sort, Compare> = {
  'featured': (a, b) => a.id - b.id,
  'newest': (a, b) => b.id - a.id,
  'price-asc': (a, b) => (a.price ?? UNPRICED) - (b.price ?? UNPRICED) || a.id - b.id,
  'price-desc': (a, b) => (b.price ?? -1) - (a.price ?? -1) || b.id - a.id,
  'title': (a, b) => a.sortTitle === b.sortTitle ? a.id - b.id : a.sortTitle < b.sortTitle ? -1 : 1,
}
