import { ShopError } from '#shared/errors'
import { PAGE_SIZE } from '#shared/limits'
import type { ListingQuery } from '#shared/listing-query'
import type { Listing } from '#shared/types/catalog'
import type { Database } from '../../db/tables'
import { cardsById } from '../catalog/cards'
import { searchProducts } from '../search/search'
import { catalogIndex, type CatalogIndex } from './catalog-index'
import type { Entry } from './entry'
import { describeFacets } from './facets'
import { filter } from './filter'
import { withFilteredPictures } from './filtered-pictures'
import { COMPARE } from './sorting'

/** In a search, the "featured" order means best match first. */
function foundEntries(index: CatalogIndex, ids: number[], { sort }: ListingQuery): Entry[] {
  const entries = ids.map(id => index.entries.get(id)).filter(entry => entry !== undefined)
  return sort === 'featured' ? entries : entries.sort(COMPARE[sort])
}

export async function listProducts(db: Database, query: ListingQuery): Promise<Listing> {
  const [index, found] = await Promise.all([catalogIndex(db), query.q ? searchProducts(db, query.q) : null])
  const category = [...index.categories.values()].find(({ slug }) => slug === query.category)
  if (query.category && !category) throw new ShopError('NOT_FOUND', 'We have no such category.')

  const candidates = found ? foundEntries(index, found.ids, query) : index.sorted(query.sort)
  const result = filter(index, candidates, query, category?.id)
  const facets = describeFacets(index, result, query)
  const shown = result.matches.slice((query.page - 1) * PAGE_SIZE, query.page * PAGE_SIZE)
  return {
    items: await withFilteredPictures(db, await cardsById(db, shown.map(entry => entry.id)), query.options),
    total: result.matches.length,
    page: query.page,
    pageSize: PAGE_SIZE,
    category: category ? { slug: category.slug, name: category.name } : null,
    corrected: found?.corrected ?? null,
    facets,
  }
}
