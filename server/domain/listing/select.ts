import { PAGE_SIZE } from '#shared/limits'
import type { ListingQuery } from '#shared/listing-query'
import type { Listing } from '#shared/types/catalog'
import type { CatalogIndex } from './catalog-index'
import { describeFacets } from './facets'
import { filter } from './filter'
import type { RowOrder } from './row-order'

interface Context {
  categoryId?: number
  /** The products that a search found, best first. */
  foundIds?: number[]
  /** Replaces the index's own order. */
  order?: RowOrder
}

interface Selection extends Pick<Listing, 'total' | 'facets'> {
  /** Of the products on the query's page. */
  ids: number[]
}

/** It awaits nothing, so that no other request can update the index halfway. */
export function select(index: CatalogIndex, query: ListingQuery, { categoryId, foundIds, order }: Context): Selection {
  const { variants } = index
  const rows = foundIds?.map(id => index.rowOf(id)).filter(row => row !== undefined)
  const result = filter(index, query, { categoryId, rows })
  const total = variants.countProducts(variants.all, result.matches)

  // In a search, the "featured" order means best match first.
  const sorted = rows && query.sort === 'featured' ? rows : order?.rows(index.size) ?? index.sorted(query.sort)
  // The sorted rows are read only until the page is full, so the matches are never listed or sorted.
  const wanted = Math.min(query.page * PAGE_SIZE, total)
  const ids: number[] = []
  for (const row of sorted) {
    if (ids.length === wanted) break
    if (variants.hasProduct(result.matches, row)) ids.push(index.ids[row] ?? 0)
  }
  return { ids: ids.slice((query.page - 1) * PAGE_SIZE), total, facets: describeFacets(index, result, query) }
}
