import { sql } from 'kysely'
import { ShopError } from '#shared/errors'
import type { Database } from '../../db/tables'
import { type OrderRow, requireOrder } from '../orders/read'
import { changeOrder } from '../orders/states'
import { cancelUnpaidOrder, reviveOrder } from './notices'
import { isOnline } from './provider'

const DAY_MS = 24 * 60 * 60 * 1000

/** Anyone can order by invoice, so an order that is never paid must not keep its stock for ever. */
export async function expireInvoices(db: Database, closing: AbortSignal): Promise<void> {
  const overdue = await db.selectFrom('orders').select('number')
    .where('status', '=', 'awaiting_payment').where('payment_key', 'is', null)
    .where(sql`placed_at + days_to_pay * ${sql.lit(DAY_MS)}`, '<=', Date.now()).execute()
  for (const { number } of overdue) {
    if (closing.aborted) return
    await changeOrder(db, number, async (trx, order) => {
      if (order.status === 'awaiting_payment') await cancelUnpaidOrder(trx, order, 'expired')
    })
  }
}

export function isLapsedInvoice(order: OrderRow): boolean {
  return order.payment_state === 'lapsed' && !isOnline(order)
}

export async function payLateInvoice(trx: Database, order: OrderRow): Promise<OrderRow> {
  if (await reviveOrder(trx, order)) return requireOrder(trx, order.number)
  const message = `Order ${order.number} can no longer be filled. Add its stock first, or repay the buyer.`
  throw new ShopError('INSUFFICIENT_STOCK', message)
}
