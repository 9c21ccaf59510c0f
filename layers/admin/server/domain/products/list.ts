import type { SelectQueryBuilder } from 'kysely'
import { groupBy } from '#server/db/batches'
import type { Database, Tables } from '#server/db/tables'
import { toPicture } from '#server/domain/catalog/display'
import type { Page } from '#shared/types/catalog'
import { isProductStatus, type ProductRow } from '#layers/admin/shared/products'
import type { ListFilter } from '#layers/admin/shared/versioned'
import { paginate } from '../lists'
import { hasAllWords, searchTextOr } from '../search'

type Products = SelectQueryBuilder<Tables, 'products', object>

export function productsMatching(db: Database, { q, status = '', category = '' }: Partial<ListFilter>): Products {
  const members = db.selectFrom('product_categories').innerJoin('categories', 'categories.id', 'category_id')
    .select('product_id').where('slug', '=', category)
  return db.selectFrom('products')
    .where(hasAllWords(searchTextOr('title', 'brand'), q))
    .where(eb => eb.and(isProductStatus(status) ? { status } : {}))
    .$if(category !== '', all => all.where('id', 'in', members))
}

export async function listProducts(db: Database, filter: ListFilter): Promise<Page<ProductRow>> {
  const query = productsMatching(db, filter).select(['id', 'slug', 'title', 'brand', 'status']).orderBy('id', 'desc')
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
