import { reviewsOfProduct } from '#layers/reviews/server/domain/read'
import { fromCatalog } from '#server/utils/catalog-cache'
import { readListQuery, textParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { readPage } from '#shared/listing-query'

export default defineEventHandler((event) => {
  const [slug, page] = [textParam(event, 'slug'), readPage(readListQuery(event).page)]
  return fromCatalog(event, `reviews ${page} ${slug}`, () => reviewsOfProduct(useDb(), slug, page))
})
