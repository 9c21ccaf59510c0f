import { findAdminProduct } from '#layers/admin/server/domain/products/find'
import { saveProduct } from '#layers/admin/server/domain/products/save'
import { importCatalog } from '#server/domain/import/import-catalog'
import { emptyShop } from '../../support/shop'

/** A shop with one product for each `title` or `[title, category]`. */
export async function shopSelling(...products) {
  const db = await emptyShop()
  const rows = products.map(product => [product].flat()).map(([title, category = '']) => `"${title}",5,${category}`)
  await importCatalog(db, Buffer.from(`Title,Price,Category\n${rows.join('\n')}`))
  return db
}

export async function changeProduct(db, slug, changes) {
  const { id } = await db.selectFrom('products').select('id').where('slug', '=', slug).executeTakeFirstOrThrow()
  return saveProduct(db, { ...await findAdminProduct(db, id), ...changes }, id)
}
