import { findAdminProduct } from '#layers/admin/server/domain/products/find'
import { saveProduct } from '#layers/admin/server/domain/products/save'
import { ProductInput } from '#layers/admin/shared/products'
import { parseInput } from '#shared/schemas/parse'
import { emptyShop } from '../../support/shop'

export const save = async (db, product) => saveProduct(db, parseInput(ProductInput, product), product.id)

/** Opens the product, and saves it with what `change` gives. */
export async function edit(db, id, change) {
  const product = await findAdminProduct(db, id)
  return save(db, { ...product, ...change(product) })
}

/** A shop with a shirt in S and M, five of each. */
export async function shopWithShirt(more = {}) {
  const db = await emptyShop()
  const variants = ['S', 'M'].map(size => ({ values: [size], price: 2000, stock: 5, sku: `SH-${size}` }))
  return { db, shirt: await save(db, { title: 'Shirt', status: 'active', options: ['Size'], variants, ...more }) }
}
