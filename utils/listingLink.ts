import { type ListingQuery, listingSearch } from '#shared/listing-query'
import { categoryPath } from '#shared/paths'

/** The URL of a listing after a change to its query. It leads to page 1, unless the change names a page. */
export function listingLink(query: ListingQuery, change: Partial<ListingQuery> = {}): string {
  const next = { ...query, page: 1, ...change }
  if (next.q) return `/search${listingSearch(next)}`
  return (next.category ? categoryPath(next.category) : '/products') + listingSearch({ ...next, category: '' })
}
