import type { Database } from '#server/db/tables'
import { lockRows, transact } from '#server/db/transactions'
import { refreshProducts } from '#server/domain/catalog/refresh'
import { t } from '#server/language'
import { fieldError, ShopError } from '#shared/errors'
import { type BulkInput, type BulkPreview, MAX_BULK_PRODUCTS, TOO_MANY_PRODUCTS } from '#layers/admin/shared/bulk'
import { lockCatalogue } from '../catalogue-lock'
import { versioned } from '../versions'
import { type BulkPlan, type ChosenProduct, planBulkChange } from './bulk-plans'
import { productsMatching } from './list'

const SHOWN = 50

async function chosenProducts(db: Database, { ids, filter = {} }: BulkInput): Promise<ChosenProduct[]> {
  const products = ids?.length === 0
    ? []
    : await productsMatching(db, filter).$if(ids !== undefined, all => all.where('id', 'in', ids ?? []))
        .select(['id', 'title', 'status']).orderBy('id', 'desc').limit(MAX_BULK_PRODUCTS + 1).execute()
  if (products.length > MAX_BULK_PRODUCTS) throw fieldError('INVALID_INPUT', 'filter', t(TOO_MANY_PRODUCTS))
  if (ids && products.length < new Set(ids).size) {
    throw fieldError('INVALID_INPUT', 'ids', t('One of these products does not exist.'))
  }
  if (!products.length) throw fieldError('INVALID_INPUT', ids ? 'ids' : 'filter', t('Choose at least one product.'))
  return products
}

function previewOf(products: ChosenProduct[], { change }: BulkInput, { rows, details }: BulkPlan): BulkPreview {
  return {
    total: products.length,
    changed: rows.length,
    items: rows.slice(0, SHOWN).map(({ id, title, price }) => ({ id, title, price })),
    version: versioned({ change, ids: rows.map(row => row.id), details }).version,
  }
}

export async function previewBulkChange(db: Database, input: BulkInput): Promise<BulkPreview> {
  const products = await chosenProducts(db, input)
  return previewOf(products, input, await planBulkChange(db, products, input.change))
}

/** All or nothing. It needs the preview's version, so a request that is sent twice cannot raise prices twice. */
export function applyBulkChange(db: Database, input: BulkInput): Promise<BulkPreview> {
  return transact(db, async (trx) => {
    await lockCatalogue(trx)
    await lockRows(trx, 'products', (await chosenProducts(trx, input)).map(product => product.id))
    // Read again, now that nothing else can change them.
    const products = await chosenProducts(trx, input)
    const plan = await planBulkChange(trx, products, input.change)
    const preview = previewOf(products, input, plan)
    if (preview.version !== input.version) {
      const message = t('The products have changed since the preview, so nothing was saved. Preview again.')
      throw new ShopError('STALE', message)
    }

    const ids = plan.rows.map(row => row.id)
    if (!ids.length) return preview
    await plan.write()
    await trx.updateTable('products').set({ updated_at: Date.now() }).where('id', 'in', ids).execute()
    await refreshProducts(trx, ids)
    return preview
  })
}
