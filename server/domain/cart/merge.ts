import type { Database } from '../../db/tables'
import { setCode } from './code'
import { isPurchasable, loadCartItems } from './items'
import { writeLinesThatFit } from './lines'

/**
 * Keeps the lines of both carts, as many as fit. If both have the same variant, the larger quantity wins: adding them
 * up would surprise the shopper.
 */
export async function mergeCarts(trx: Database, guestId: number, customerId: number): Promise<void> {
  const guest = await trx.selectFrom('shoppers').select('discount_code_id').where('id', '=', guestId).executeTakeFirst()
  if (guest?.discount_code_id) await setCode(trx, customerId, guest.discount_code_id)

  const guestItems = await loadCartItems(trx, guestId)
  if (!guestItems.length) return

  const saved = await loadCartItems(trx, customerId)
  const merged = new Map(saved.map(item => [item.variantId, item]))
  for (const item of guestItems) {
    if (item.quantity > (merged.get(item.variantId)?.quantity ?? 0)) merged.set(item.variantId, item)
  }
  await writeLinesThatFit(trx, customerId, saved, [...merged.values()].map((item) => {
    const quantity = isPurchasable(item) ? Math.min(item.quantity, item.sellable) : item.quantity
    return { ...item, quantity, capped: quantity < item.quantity }
  }))
}
