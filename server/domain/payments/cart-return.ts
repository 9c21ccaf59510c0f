import type { Database } from '../../db/tables'
import { setCode } from '../cart/code'
import { loadCartItems } from '../cart/items'
import { writeLinesThatFit } from '../cart/lines'
import { linesOf, type OrderRow } from '../orders/read'

async function codeIdOf(trx: Database, order: OrderRow): Promise<number | undefined> {
  const code = await trx.selectFrom('discount_codes').select('id').where('code', '=', order.discount_code ?? '')
    .executeTakeFirst()
  return code?.id
}

/** Puts an unpaid order back in its buyer's cart. A code or a larger quantity that they chose since then stays. */
export async function returnCart(trx: Database, order: OrderRow): Promise<void> {
  if (!order.shopper_id) return
  const present = await loadCartItems(trx, order.shopper_id)
  const inCart = new Map(present.map(item => [item.variantId, item.quantity]))
  const lines = (await linesOf(trx, order.number)).filter(line => line.quantity > (inCart.get(line.variantId) ?? 0))
  await writeLinesThatFit(trx, order.shopper_id, present, lines.map(line => ({ ...line, capped: false })))

  const codeId = await codeIdOf(trx, order)
  if (!codeId) return
  await trx.updateTable('shoppers').set({ discount_code_id: codeId })
    .where('id', '=', order.shopper_id).where('discount_code_id', 'is', null).execute()
}

/** Undoes `returnCart` for the lines that the buyer has not changed, so that they do not buy them twice. */
export async function reclaimCart(trx: Database, order: OrderRow): Promise<void> {
  if (!order.shopper_id) return
  for (const { variantId, quantity } of await linesOf(trx, order.number)) {
    await trx.deleteFrom('cart_lines').where('shopper_id', '=', order.shopper_id)
      .where('variant_id', '=', variantId).where('quantity', '=', quantity).execute()
  }
  if (!(await loadCartItems(trx, order.shopper_id)).length) await setCode(trx, order.shopper_id, null)
}

/**
 * At sign-in, moves a guest's unfinished payments to the customer. If one is cancelled, its lines then return to the
 * customer's cart.
 */
export async function handOverPayments(trx: Database, guestId: number, customerId: number): Promise<void> {
  await trx.updateTable('orders')
    // The guest's idempotency key could be one that the customer has used too.
    .set(eb => ({ shopper_id: customerId, idempotency_key: eb.fn.coalesce('payment_key', 'idempotency_key') }))
    .where('shopper_id', '=', guestId).where('hold_until', 'is not', null).execute()
}
