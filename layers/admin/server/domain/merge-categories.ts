import type { Database } from '#server/db/tables'
import { lockRows, transact } from '#server/db/transactions'
import { refreshProducts } from '#server/domain/catalog/refresh'
import { moveRevision } from '#server/domain/catalog/revision'
import { leaveRedirect } from '#server/domain/redirects/former-slugs'
import { t } from '#server/language'
import { fieldError } from '#shared/errors'
import type { AdminCategory } from '#layers/admin/shared/categories'
import { lockCatalogue } from './catalogue-lock'
import { findCategory, listCategories } from './categories'
import { followCategory } from './look'
import { openSales } from './sales'

/** A sale on only one of the two would lose products, or gain some that the merchant did not choose. */
async function requireSameSales(trx: Database, a: AdminCategory, b: AdminCategory): Promise<void> {
  const sale = (await openSales(trx)).find(({ categoryIds: ids }) => ids.includes(a.id) !== ids.includes(b.id))
  if (!sale) return
  throw fieldError('INVALID_INPUT', 'into', t(
    'The sale “{name}” is on only one of these categories. Put it on both or on neither first.',
    { name: sale.name },
  ))
}

/** Imported categories have parents. The kept one moves out from below the other, or it would be its own ancestor. */
async function moveChildren(trx: Database, from: number, into: number): Promise<void> {
  const rows = await trx.selectFrom('categories').select(['id', 'parent_id']).execute()
  const parentOf = new Map(rows.map(row => [row.id, row.parent_id]))
  let ancestor = parentOf.get(into)
  while (ancestor && ancestor !== from) ancestor = parentOf.get(ancestor)
  if (ancestor) {
    await trx.updateTable('categories').set({ parent_id: parentOf.get(from) }).where('id', '=', into).execute()
  }
  await trx.updateTable('categories').set({ parent_id: into }).where('parent_id', '=', from).execute()
}

/** Moves a category's products into another, and deletes it. Returns the one that is kept. */
export function mergeCategories(db: Database, id: number, intoId: number): Promise<AdminCategory> {
  return transact(db, async (trx) => {
    await lockCatalogue(trx)
    const from = await findCategory(trx, id)
    const into = (await listCategories(trx)).items.find(category => category.id === intoId && intoId !== id)
    if (!into) throw fieldError('INVALID_INPUT', 'into', t('Choose another category that exists.'))
    await requireSameSales(trx, from, into)

    const members = trx.selectFrom('product_categories').select('product_id')
    const productIds = (await members.where('category_id', '=', id).execute()).map(link => link.product_id)
    await lockRows(trx, 'products', productIds)
    await trx.updateTable('product_categories').set({ category_id: intoId }).where('category_id', '=', id)
      .where('product_id', 'not in', members.where('category_id', '=', intoId)).execute()
    await moveChildren(trx, id, intoId)
    await trx.deleteFrom('categories').where('id', '=', id).execute()
    await leaveRedirect(trx, 'category', from, into)
    await followCategory(trx, from.slug, into.slug)
    await refreshProducts(trx, productIds)
    await moveRevision(trx)
    return findCategory(trx, intoId)
  })
}
