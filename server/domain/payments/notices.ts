import { formatMoney } from '#shared/money'
import { hasFailedRefund } from '#shared/order-history'
import type { OrderEventKind } from '#shared/types/order'
import type { Database } from '../../db/tables'
import { newToken } from '../accounts/tokens'
import { giveUseBack, recordUse } from '../discounts/uses'
import { queueOrderMail } from '../mail/queue'
import { refundsOf } from '../orders/parts'
import { eventsOf, type OrderRow } from '../orders/read'
import { changeOrder, moveOrder, recordEvent, updateOrder } from '../orders/states'
import { retakeStock, returnStock } from '../orders/stock'
import { recordProblem, tellMerchant } from '../orders/tell-merchant'
import { reclaimCart, returnCart } from './cart-return'
import { isOnline, type Notice, type Provider } from './provider'

/** How often the provider is asked about a delayed payment, in case its notice is lost. */
export const RECHECK_MS = 60 * 60 * 1000

export type CancelReason = 'expired' | 'given_up' | 'failed'

/** Cancels an order that was not paid, and gives back its stock, its use of a discount code and its cart. */
export async function cancelUnpaidOrder(trx: Database, order: OrderRow, reason: CancelReason): Promise<void> {
  // Free the idempotency key: the buyer's form may still have it, and must be able to place a new order with it.
  await moveOrder(trx, order, reason, { payment_state: 'lapsed', idempotency_key: newToken() })
  await giveUseBack(trx, order.number)
  await returnStock(trx, order.number)
  await returnCart(trx, order)
  if (reason !== 'given_up') await queueOrderMail(trx, 'cancelled', order.number)
}

async function recordOnce(trx: Database, { number }: OrderRow, kind: OrderEventKind): Promise<void> {
  if (!(await eventsOf(trx, number)).some(event => event.kind === kind)) await recordProblem(trx, number, kind)
}

async function recordFailedRefund(
  trx: Database,
  { number, currency }: OrderRow,
  { refund, amount, partKey }: Extract<Notice, { outcome: 'refund_failed' }>,
): Promise<void> {
  // A part that failed at once was never booked, so the buyer is not owed it.
  if (partKey && !(await refundsOf(trx, number)).some(({ reference }) => reference === partKey)) return
  const events = await eventsOf(trx, number)
  // Without both ids, a second failure cannot be told from a repeat of the first.
  const mayBeRepeat = !refund || !events.findLast(event => event.kind === 'refund_failed')?.reference
  if ((mayBeRepeat && hasFailedRefund(events)) || events.some(event => event.reference === refund)) return
  const detail = amount ? formatMoney(amount, currency, 'en') : null
  await recordProblem(trx, number, 'refund_failed', { reference: refund, detail })
}

/** An order that is paid online is announced when its money arrives. An invoice was announced when it was placed. */
export async function announcePayment(trx: Database, order: OrderRow): Promise<void> {
  await queueOrderMail(trx, isOnline(order) ? 'confirmation' : 'paid', order.number)
  if (isOnline(order)) await tellMerchant(trx, 'new_order', order.number)
}

async function flagForRefund(trx: Database, order: OrderRow): Promise<void> {
  await updateOrder(trx, order.number, { payment_state: 'refund_due' })
  await recordOnce(trx, order, 'refund_due')
}

/** Marks an order paid that was cancelled for lack of payment, if its stock is still there. Returns whether it did. */
export async function reviveOrder(trx: Database, order: OrderRow, actor?: string): Promise<boolean> {
  // Lock order: the discount code first, then the products.
  if (order.discount_code) await recordUse(trx, order.number, order.discount_code)
  if (!await retakeStock(trx, order.number)) {
    await giveUseBack(trx, order.number)
    return false
  }
  await moveOrder(trx, order, 'revived', { payment_state: isOnline(order) ? 'paid' : null }, { actor })
  await reclaimCart(trx, order)
  await announcePayment(trx, order)
  return true
}

async function applyPayment(trx: Database, order: OrderRow, exact: boolean): Promise<void> {
  switch (order.payment_state) {
    case 'open':
    case 'processing':
      if (!exact) return recordOnce(trx, order, 'wrong_amount')
      await moveOrder(trx, order, 'paid', { payment_state: 'paid' })
      return announcePayment(trx, order)
    case 'lapsed':
      return exact && await reviveOrder(trx, order) ? undefined : flagForRefund(trx, order)
    case 'withdrawn':
      return flagForRefund(trx, order)
    default:
      // This money has been counted already.
  }
}

/** Notices come in any order and any number of times, so each acts only on the states that it can still change. */
export async function applyNotice(trx: Database, order: OrderRow, notice: Notice): Promise<void> {
  const open = order.payment_state === 'open'
  switch (notice.outcome) {
    case 'paid':
      if (notice.charge) await updateOrder(trx, order.number, { charge_reference: notice.charge })
      return applyPayment(trx, order, notice.amount === order.total && notice.currency === order.currency)
    case 'failed':
    case 'expired':
      if (order.status === 'awaiting_payment') await cancelUnpaidOrder(trx, order, notice.outcome)
      return
    case 'processing':
      if (!open) return
      await updateOrder(trx, order.number, { payment_state: 'processing', hold_until: Date.now() + RECHECK_MS })
      await recordEvent(trx, order.number, 'processing')
      return
    case 'declined':
      if (open) await recordEvent(trx, order.number, 'declined')
      return
    case 'refund_failed':
      return recordFailedRefund(trx, order, notice)
    case 'open':
  }
}

async function orderNumberOf(db: Database, provider: Provider, { key, charge }: Notice): Promise<number | undefined> {
  const orders = db.selectFrom('orders').select('number').where('payment_method', '=', provider.offer.id)
  const byKey = async (key: string): Promise<number | undefined> =>
    (await orders.where('payment_key', '=', key).executeTakeFirst())?.number
  if (key || !charge) return byKey(key)
  const charged = await orders.where('charge_reference', '=', charge).executeTakeFirst()
  // An order that was paid under an earlier version has no `charge_reference`.
  return charged?.number ?? byKey(await provider.keyOfCharge?.(charge) ?? '')
}

/**
 * Applies a notice to its order. A notice for an unknown order is ignored, since the merchant's account with the
 * provider may serve other sites too.
 */
export async function receiveNotice(db: Database, provider: Provider, notice: Notice): Promise<void> {
  const number = await orderNumberOf(db, provider, notice)
  if (number) await changeOrder(db, number, (trx, order) => applyNotice(trx, order, notice))
}
