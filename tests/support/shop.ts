import { onTestFinished } from 'vitest'
import { connect } from '../../server/db/connect'
import { refreshProducts } from '../../server/domain/catalog/refresh'
import { openShop } from '../../server/domain/shop/open'
import { slugify } from '../../shared/text'
import { createStorage } from './database'

/** An empty, migrated database that is removed when the test ends. */
export async function emptyShop({ currency = 'USD', postgres } = {}) {
  const storage = await createStorage({ postgres })
  const db = connect(storage)
  onTestFinished(async () => {
    await db.destroy()
    await storage.remove()
  })
  await openShop(db, { currency })
  return db
}

/** Adds a product with one variant, and returns that variant's id. Further keys are columns of `variants`. */
export function addProduct(db, { title = 'Mug', status = 'active', ...variant } = {}) {
  return db.transaction().execute(async (trx) => {
    const product = await trx.insertInto('products').values({ slug: slugify(title), title, status, updated_at: 0 })
      .returning('id').executeTakeFirstOrThrow()
    const { id } = await trx.insertInto('variants')
      .values({ product_id: product.id, option_values: '[]', position: 0, price: 1000, stock: null, ...variant })
      .returning('id').executeTakeFirstOrThrow()
    await refreshProducts(trx, [product.id])
    return id
  })
}

export function changeVariant(db, id, columns) {
  return db.transaction().execute(async (trx) => {
    const variant = await trx.updateTable('variants').set(columns).where('id', '=', id)
      .returning('product_id').executeTakeFirstOrThrow()
    await refreshProducts(trx, [variant.product_id])
  })
}

export async function stockOf(db, id) {
  return (await db.selectFrom('variants').select('stock').where('id', '=', id).executeTakeFirstOrThrow()).stock
}
