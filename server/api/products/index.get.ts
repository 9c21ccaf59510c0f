import { listProducts } from '#server/domain/listing/list'
import { fromCatalog } from '#server/utils/catalog-cache'
import { readListQuery } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { readListingQuery } from '#shared/listing-query'

export default defineEventHandler((event) => {
  const query = readListingQuery(readListQuery(event))
  return fromCatalog(event, `listing ${JSON.stringify(query)}`, () => listProducts(useDb(), query))
})
