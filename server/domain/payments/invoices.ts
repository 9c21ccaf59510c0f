import { type SelectQueryBuilder, sql } from 'kysely'
import { DAY_MS } from '#shared/days'
import { ShopError } from '#shared/errors'
import type { Database, Tables } from '../../db/tables'
import { t } from '../../language'
import { queueOrderMail } from '../mail/queue'
import { dueAt, eventsOf, type OrderRow, requireOrder } from '../orders/read'
import { changeOrder, recordEvent } from '../orders/states'
import { cancelUnpaidOrder, reviveOrder } from './notices'
import { isOnline } from './provider'

const REMINDER_DAYS = 3
const DUE_AT = sql<number>`placed_at + days_to_pay * ${sql.lit(DAY_MS)}`

function unpaidInvoices(db: Database): SelectQueryBuilder<Tables, 'orders', OrderRow> {
  return db.selectFrom('orders').selectAll().where('status', '=', 'awaiting_payment').where('payment_key', 'is', null)
}

/** Anyone can order by invoice, so an order that is never paid must not keep its stock for ever. */
export async function expireInvoices(db: Database, closing: AbortSignal): Promise<void> {
  for (const { number } of await unpaidInvoices(db).where(DUE_AT, '<=', Date.now()).execute()) {
    if (closing.aborted) return
    await changeOrder(db, number, async (trx, order) => {
      if (order.status === 'awaiting_payment') await cancelUnpaidOrder(trx, order, 'expired')
    })
  }
}

/** Reminds each buyer once, three days before their invoice falls due, or halfway if they had less than six. */
export async function remindOfInvoices(db: Database, closing: AbortSignal): Promise<void> {
  const now = Date.now()
  const dueSoon = await unpaidInvoices(db).where('withdrawn_at', 'is', null)
    .where(DUE_AT, '>', now).where(DUE_AT, '<=', now + REMINDER_DAYS * DAY_MS).execute()
  for (const { number } of dueSoon.filter(order => now >= (order.placed_at + dueAt(order)) / 2)) {
    if (closing.aborted) return
    await changeOrder(db, number, async (trx, order) => {
      const wasReminded = (await eventsOf(trx, number)).some(event => event.kind === 'reminded')
      if (wasReminded || order.status !== 'awaiting_payment') return
      await recordEvent(trx, number, 'reminded')
      await queueOrderMail(trx, 'reminder', number)
    })
  }
}

export function isLapsedInvoice(order: OrderRow): boolean {
  return order.payment_state === 'lapsed' && !isOnline(order)
}

export async function payLateInvoice(trx: Database, order: OrderRow, actor?: string): Promise<OrderRow> {
  if (await reviveOrder(trx, order, actor)) return requireOrder(trx, order.number)
  const message = t('Order {number} can no longer be filled. Add its stock first, or repay the buyer.',
    { number: order.number })
  throw new ShopError('INSUFFICIENT_STOCK', message)
}
