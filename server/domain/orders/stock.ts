import { ShopError } from '#shared/errors'
import { LOW_STOCK } from '#shared/limits'
import type { Units } from '#shared/types/order'
import type { Database } from '../../db/tables'
import { lockRows } from '../../db/transactions'
import { t } from '../../language'
import type { CartItem } from '../cart/items'
import { refreshListings } from '../catalog/refresh'
import { sellable } from '../catalog/stock'

export function outOfStockError({ title, variantId, sellable }: CartItem): ShopError {
  const message = sellable
    ? t('{count, plural, other {Only # left of {title}. Lower the quantity in your cart to go on.}}',
        { count: sellable, title })
    : t('{title} is no longer available. Nothing was ordered, and your cart is as you left it.', { title })
  return new ShopError('INSUFFICIENT_STOCK', message, { variantId, available: sellable })
}

/** Pages show the stock only when it is low. Other sales do not move the revision, so the caches stay valid. */
async function refreshLowStock(trx: Database, changes: { productId: number, lowest: number }[]): Promise<void> {
  const low = changes.filter(({ lowest }) => lowest <= LOW_STOCK)
  await refreshListings(trx, [...new Set(low.map(({ productId }) => productId))])
}

export async function takeStock(trx: Database, items: CartItem[]): Promise<void> {
  const counted = items.filter(item => item.stockCounted)
  for (const item of counted) {
    // The stock test sits in the UPDATE so that two buyers cannot both pass it.
    const { numUpdatedRows } = await trx.updateTable('variants')
      .set(eb => ({ stock: eb('stock', '-', item.quantity) }))
      .where('id', '=', item.variantId)
      .where(eb => eb('stock', '>=', item.quantity).or('backorder', '=', 1))
      .executeTakeFirst()
    if (!numUpdatedRows) throw outOfStockError(item)
  }
  const changes = counted.map(item => ({ productId: item.productId, lowest: item.sellable - item.quantity }))
  await refreshLowStock(trx, changes)
}

async function lockProductsOf(trx: Database, orderNumber: number): Promise<void> {
  const rows = await trx.selectFrom('order_lines').innerJoin('variants', 'variants.id', 'variant_id')
    .select('product_id').distinct().where('order_number', '=', orderNumber).execute()
  await lockRows(trx, 'products', rows.map(row => row.product_id))
}

async function addToStock(trx: Database, variantId: number, units: number): Promise<void> {
  const after = await trx.updateTable('variants').set(eb => ({ stock: eb('stock', '+', units) }))
    .where('id', '=', variantId)
    .returning(['product_id', 'stock', 'backorder']).executeTakeFirstOrThrow()
  await refreshLowStock(trx, [{ productId: after.product_id, lowest: sellable(after) - Math.max(units, 0) }])
}

export async function returnStock(trx: Database, orderNumber: number): Promise<void> {
  await lockProductsOf(trx, orderNumber)
  // Clearing `took_stock` means that no unit can be returned twice.
  const lines = await trx.updateTable('order_lines').set({ took_stock: 0 })
    .where('order_number', '=', orderNumber).where('took_stock', '=', 1).returning(['variant_id', 'quantity']).execute()
  for (const line of lines) await addToStock(trx, line.variant_id, line.quantity)
}

/** For a refund, which can name each unit only once. */
export async function returnUnits(trx: Database, orderNumber: number, units: Units[]): Promise<void> {
  await lockProductsOf(trx, orderNumber)
  const counted = await trx.selectFrom('order_lines').select('variant_id')
    .where('order_number', '=', orderNumber).where('took_stock', '=', 1).execute()
  for (const { variantId, quantity } of units) {
    if (counted.some(line => line.variant_id === variantId)) await addToStock(trx, variantId, quantity)
  }
}

/** Takes a cancelled order's stock again, all of it or none. Returns whether it could. */
export async function retakeStock(trx: Database, orderNumber: number): Promise<boolean> {
  await lockProductsOf(trx, orderNumber)
  const lines = await trx.selectFrom('order_lines')
    .innerJoin('variants', 'variants.id', 'variant_id').innerJoin('products', 'products.id', 'product_id')
    .select(['variant_id', 'quantity', 'stock', 'backorder', 'removed', 'status'])
    .where('order_number', '=', orderNumber).execute()
  if (lines.some(line => line.removed || line.status !== 'active' || sellable(line) < line.quantity)) return false

  for (const line of lines.filter(({ stock }) => stock !== null)) {
    await addToStock(trx, line.variant_id, -line.quantity)
    await trx.updateTable('order_lines').set({ took_stock: 1 })
      .where('order_number', '=', orderNumber).where('variant_id', '=', line.variant_id).execute()
  }
  return true
}
