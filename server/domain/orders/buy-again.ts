import { MAX_CART_LINES, MAX_QUANTITY } from '#shared/limits'
import type { Shortfall } from '#shared/shortfalls'
import type { Database } from '../../db/tables'
import { lockRows, transact } from '../../db/transactions'
import { loadCartItems } from '../cart/items'
import { writeLine } from '../cart/lines'
import { sellable } from '../catalog/stock'

/** Adds as much of an earlier order to the cart as is available. Returns the lines that were not added in full. */
export function buyAgain(db: Database, shopperId: number, orderNumber: number): Promise<Shortfall[]> {
  return transact(db, async (trx) => {
    await lockRows(trx, 'shoppers', [shopperId])
    const cart = new Map((await loadCartItems(trx, shopperId)).map(item => [item.variantId, item.quantity]))
    const lines = await trx.selectFrom('order_lines')
      .innerJoin('variants', 'variants.id', 'variant_id').innerJoin('products', 'products.id', 'product_id')
      .select(['variant_id', 'quantity', 'price', 'stock', 'backorder', 'removed', 'status'])
      .where('order_number', '=', orderNumber).orderBy('order_lines.position').execute()

    function obstacleTo(line: typeof lines[number]): Shortfall['reason'] | null {
      if (line.status !== 'active' || line.removed || line.price === null) return 'removed'
      if (!sellable(line)) return 'sold_out'
      return !cart.has(line.variant_id) && cart.size >= MAX_CART_LINES ? 'cart_full' : null
    }

    const shortfalls: Shortfall[] = []
    for (const line of lines) {
      const variantId = line.variant_id
      const inCart = cart.get(variantId) ?? 0
      const obstacle = obstacleTo(line)
      const room = obstacle ? 0 : Math.max(Math.min(sellable(line), MAX_QUANTITY) - inCart, 0)
      const added = Math.min(line.quantity, room)
      if (added < line.quantity) shortfalls.push({ variantId, added, reason: obstacle ?? 'short' })
      if (!added) continue
      await writeLine(trx, shopperId, { variantId, quantity: inCart + added, capped: false })
      cart.set(variantId, inCart + added)
    }
    return shortfalls
  })
}
