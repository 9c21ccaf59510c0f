import { groupBy } from '#server/db/batches'
import type { Database, ProductStatus } from '#server/db/tables'
import { toPicture } from '#server/domain/catalog/display'
import type { Page } from '#shared/types/catalog'
import { PRODUCT_STATUSES, type ProductRow } from '#layers/admin/shared/products'
import type { ListFilter } from '#layers/admin/shared/versioned'
import { paginate } from '../lists'
import { hasAllWords, searchTextOr } from '../search'

export async function listProducts(db: Database, filter: ListFilter): Promise<Page<ProductRow>> {
  const { q, status = '' } = filter
  const query = db.selectFrom('products').select(['id', 'title', 'brand', 'status'])
    .where(hasAllWords(searchTextOr('title', 'brand'), q))
    .$if(Object.hasOwn(PRODUCT_STATUSES, status), all => all.where('status', '=', status as ProductStatus))
    .orderBy('id', 'desc')
  const page = await paginate(query, filter, row => row)
  const ids = page.items.map(product => product.id)
  if (!ids.length) return { ...page, items: [] }

  const [variants, images] = await Promise.all([
    db.selectFrom('variants').select(['product_id', 'price', 'stock'])
      .where('product_id', 'in', ids).where('removed', '=', 0).execute(),
    db.selectFrom('images').selectAll().where('product_id', 'in', ids).orderBy('position').execute(),
  ])
  const variantsOf = groupBy(variants, variant => variant.product_id)
  const items = page.items.map((product): ProductRow => {
    const own = variantsOf.get(product.id) ?? []
    const prices = own.flatMap(variant => variant.price ?? [])
    const counts = own.flatMap(variant => variant.stock ?? [])
    const cover = images.find(image => image.product_id === product.id)
    return {
      ...product,
      picture: cover ? toPicture(cover) : null,
      variants: own.length,
      price: prices.length ? Math.min(...prices) : null,
      stock: counts.length ? counts.reduce((sum, count) => sum + count) : null,
    }
  })
  return { ...page, items }
}
