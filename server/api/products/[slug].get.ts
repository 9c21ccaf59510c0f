import { findProduct } from '#server/domain/catalog/product'
import { fromCatalog } from '#server/utils/catalog-cache'
import { textParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'

export default defineEventHandler((event) => {
  const slug = textParam(event, 'slug')
  return fromCatalog(event, `product ${slug}`, () => findProduct(useDb(), slug))
})
