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
import { catalogIndex } from './current-index'
import { withFilteredPictures } from './filtered-pictures'
import { select } from './select'
import { translatedTitleOrder } from './title-order'
import { translateFacets, withOriginalFilters } from './translate-facets'

export async function listProducts(db: Database, asked: ListingQuery): Promise<Listing> {
  const [index, found] = await Promise.all([catalogIndex(db), asked.q ? searchProducts(db, asked.q) : null])
  const query = await withOriginalFilters(db, index, asked)
  const category = [...index.categories.values()].find(({ slug }) => slug === query.category)
  if (query.category && !category) throw new ShopError('NOT_FOUND', t('We have no such category.'))

  const order = query.sort === 'title' && readsTranslations() ? await translatedTitleOrder(db, index) : undefined
  const { ids, total, facets } = select(index, query, { categoryId: category?.id, foundIds: found?.ids, order })
  const [link = null] = await translateCategories(db, category ? [{ slug: category.slug, name: category.name }] : [])
  return {
    items: await withFilteredPictures(db, await cardsById(db, ids), query.options),
    total,
    page: query.page,
    pageSize: PAGE_SIZE,
    category: link,
    corrected: found?.corrected ?? null,
    facets: await translateFacets(db, facets),
  }
}
