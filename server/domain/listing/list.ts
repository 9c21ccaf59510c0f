import { ShopError } from '#shared/errors'
import { PAGE_SIZE } from '#shared/limits'
import type { ListingQuery } from '#shared/listing-query'
import type { Listing } from '#shared/types/catalog'
import type { Database } from '../../db/tables'
import { t } from '../../language'
import { cardsById } from '../catalog/cards'
import { searchProducts } from '../search/search'
import { translateCategories } from '../translations/records'
import { readsTranslations } from '../translations/wording'
import { catalogIndex, type CatalogIndex } from './catalog-index'
import type { Entry } from './entry'
import { describeFacets } from './facets'
import { filter } from './filter'
import { withFilteredPictures } from './filtered-pictures'
import { COMPARE } from './sorting'
import { inTranslatedTitleOrder } from './title-order'
import { translateFacets, withOriginalFilters } from './translate-facets'

/** In a search, the "featured" order means best match first. */
function foundEntries(index: CatalogIndex, ids: number[], { sort }: ListingQuery): Entry[] {
  const entries = ids.map(id => index.entries.get(id)).filter(entry => entry !== undefined)
  return sort === 'featured' ? entries : entries.sort(COMPARE[sort])
}

/** All products, or those that a search found, in the query's order. */
async function candidatesOf(db: Database, index: CatalogIndex, query: ListingQuery, ids?: number[]): Promise<Entry[]> {
  if (query.sort !== 'title' || !readsTranslations()) {
    return ids ? foundEntries(index, ids, query) : index.sorted(query.sort)
  }
  const entries = await inTranslatedTitleOrder(db, index)
  const found = ids && new Set(ids)
  return found ? entries.filter(entry => found.has(entry.id)) : entries
}

export async function listProducts(db: Database, asked: ListingQuery): Promise<Listing> {
  const [index, found] = await Promise.all([catalogIndex(db), asked.q ? searchProducts(db, asked.q) : null])
  const query = await withOriginalFilters(db, index, asked)
  const category = [...index.categories.values()].find(({ slug }) => slug === query.category)
  if (query.category && !category) throw new ShopError('NOT_FOUND', t('We have no such category.'))

  const candidates = await candidatesOf(db, index, query, found?.ids)
  const result = filter(index, candidates, query, category?.id)
  const facets = await translateFacets(db, describeFacets(index, result, query))
  const [link = null] = await translateCategories(db, category ? [{ slug: category.slug, name: category.name }] : [])
  const shown = result.matches.slice((query.page - 1) * PAGE_SIZE, query.page * PAGE_SIZE)
  return {
    items: await withFilteredPictures(db, await cardsById(db, shown.map(entry => entry.id)), query.options),
    total: result.matches.length,
    page: query.page,
    pageSize: PAGE_SIZE,
    category: link,
    corrected: found?.corrected ?? null,
    facets,
  }
}
