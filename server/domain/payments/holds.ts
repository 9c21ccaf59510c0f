import { ShopError } from '#shared/errors'
import type { UnfinishedPayment } from '#shared/types/order'
import type { Database } from '../../db/tables'
import { t } from '../../language'
import { log } from '../../log'
import { orderPath, type OrderRow, requireOrder } from '../orders/read'
import { changeOrder, updateOrder } from '../orders/states'
import { applyNotice, type CancelReason, cancelUnpaidOrder, RECHECK_MS } from './notices'
import { isOnline, type Notice, type OnlineOrder, type Provider, providerOf } from './provider'

/**
 * How long an order holds its stock while the buyer pays. A provider may demand that its page stays open for 30
 * minutes. The other 5 allow for slow calls and clocks that differ.
 */
export const HOLD_MS = 35 * 60 * 1000

/** Deletes an order whose payment page could not be created, so the buyer can retry with the same idempotency key. */
function discardOrder(db: Database, number: number): Promise<void> {
  return changeOrder(db, number, async (trx, order) => {
    if (order.payment_state !== 'open' || order.payment_url) return
    await cancelUnpaidOrder(trx, order, 'failed')
    await trx.deleteFrom('orders').where('number', '=', number).execute()
  }).catch((error: unknown) => {
    // A parallel request with the same key has deleted it first.
    if (!(error instanceof ShopError)) throw error
  })
}

/** Creates the payment page for a new order. If the provider fails, the order is deleted and the cart is restored. */
export async function openPayment(db: Database, provider: Provider, order: OnlineOrder): Promise<OrderRow> {
  const { reference, url } = await provider.open(order).catch(async (error: unknown) => {
    await discardOrder(db, order.number)
    throw error
  })
  const opened = await db.updateTable('orders').set({ payment_reference: reference, payment_url: url })
    .where('number', '=', order.number).returningAll().executeTakeFirst()
  if (!opened) throw new ShopError('PAYMENT_UNAVAILABLE', t('We could not start the payment. Please try again.'))
  return opened
}

/** Null if the provider does not answer. Its webhook will come later, so no payment is lost. */
async function askProvider(providers: Provider[], order: OrderRow, call: 'check' | 'close'): Promise<Notice | null> {
  const provider = providerOf(providers, order.payment_method)
  if (!provider || !isOnline(order) || !order.payment_reference) return null
  return provider[call](order).catch((error: unknown) => {
    log.warn({ err: error, order: order.number }, 'The payment provider did not answer')
    return null
  })
}

/** Updates the order by asking the provider, because a buyer often returns before the webhook arrives. */
export async function withLatestPayment(db: Database, providers: Provider[], order: OrderRow): Promise<OrderRow> {
  const notice = order.payment_state === 'open' ? await askProvider(providers, order, 'check') : null
  if (!notice || notice.outcome === 'open') return order
  await changeOrder(db, order.number, (trx, locked) => applyNotice(trx, locked, notice))
  return requireOrder(db, order.number)
}

/** Closes the provider's page first, so that a payment made at the last moment still counts. */
async function endHold(db: Database, providers: Provider[], before: OrderRow, reason: CancelReason): Promise<OrderRow> {
  const notice = await askProvider(providers, before, before.payment_state === 'open' ? 'close' : 'check')
  return changeOrder(db, before.number, async (trx, locked) => {
    if (notice && notice.outcome !== 'expired') await applyNotice(trx, locked, notice)
    const order = await requireOrder(trx, locked.number)
    if (order.status !== 'awaiting_payment') return order

    if (order.payment_state === 'processing' && notice?.outcome !== 'paid') {
      await updateOrder(trx, order.number, { hold_until: Date.now() + RECHECK_MS })
    }
    else {
      await cancelUnpaidOrder(trx, order, reason)
      // The provider took money, but the order is still unpaid. So the amount was wrong, and must be refunded.
      if (notice?.outcome === 'paid') await applyNotice(trx, await requireOrder(trx, order.number), notice)
    }
    return requireOrder(trx, order.number)
  })
}

/** The buyer cancels an open payment. Returns the updated order, which is paid if the money arrived first. */
export async function giveUpPayment(db: Database, providers: Provider[], order: OrderRow): Promise<OrderRow> {
  if (!isOnline(order)) {
    throw new ShopError('WRONG_ORDER_STATE', t('This order is not paid online. Ask us to cancel it.'))
  }
  return order.payment_state === 'open' ? endHold(db, providers, order, 'given_up') : order
}

/** Holds are stored in the database and not in timers, so any process can end them, also after a restart. */
export async function expireHolds(db: Database, providers: Provider[], closing: AbortSignal): Promise<void> {
  const due = await db.selectFrom('orders').selectAll().where('hold_until', '<=', Date.now())
    .orderBy('hold_until').execute()
  for (const order of due) {
    if (closing.aborted) return
    await endHold(db, providers, order, 'expired')
  }
}

export function findByPaymentKey(db: Database, key: string): Promise<OrderRow | undefined> {
  return db.selectFrom('orders').selectAll().where('payment_key', '=', key).executeTakeFirst()
}

export async function unfinishedPayments(db: Database, shopperId: number): Promise<UnfinishedPayment[]> {
  const orders = await db.selectFrom('orders').selectAll()
    .where('shopper_id', '=', shopperId).where('payment_state', '=', 'open').orderBy('number').execute()
  return orders.map(order => ({
    number: order.number,
    total: order.total,
    path: orderPath(order),
    url: order.payment_url,
  }))
}
