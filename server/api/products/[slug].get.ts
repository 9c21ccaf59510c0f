import { findProduct } from '#server/domain/catalog/product'
import { fromCatalog } from '#server/utils/catalog-cache'
import { textParam } from '#server/utils/input'
import { currentSession } from '#server/utils/session'
import { useDb } from '#server/utils/shop'

export default defineEventHandler(async (event) => {
  const slug = textParam(event, 'slug')
  const preview = 'preview' in getQuery(event) && (await currentSession(event))?.user?.role === 'admin'
  if (preview) return findProduct(useDb(), slug, { preview })
  return fromCatalog(event, `product ${slug}`, () => findProduct(useDb(), slug))
})
