import { productsWithinBudget } from '#server/domain/catalog/batch'
import { findProduct } from '#server/domain/catalog/product'
import { t } from '#server/language'
import { fromCatalog } from '#server/utils/catalog-cache'
import { useDb } from '#server/utils/shop'
import { BatchRequest } from '#shared/schemas/catalog'
import { parseInput } from '#shared/schemas/parse'

export default defineEventHandler(async (event) => {
  const { slug: slugs } = parseInput(BatchRequest, { slug: [getQuery(event).slug ?? []].flat() }, t)
  const items = await productsWithinBudget(slugs, slug =>
    fromCatalog(event, `product ${slug}`, () => findProduct(useDb(), slug)))
  return { items }
})
