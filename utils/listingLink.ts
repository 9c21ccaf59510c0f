import { type ListingQuery, listingSearch } from '#shared/listing-query'
import { categoryPath } from '#shared/paths'

/** The address of a listing after a change, which begins again at page 1 unless the change says otherwise. */
export function listingLink(query: ListingQuery, change: Partial<ListingQuery> = {}): string {
  const next = { ...query, page: 1, ...change }
  if (next.q) return `/search${listingSearch(next)}`
  return (next.category ? categoryPath(next.category) : '/products') + listingSearch({ ...next, category: '' })
}
