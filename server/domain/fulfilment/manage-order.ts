import type { Refund } from '#shared/schemas/refund'
import { ShopError } from '#shared/errors'
import { hasFailedRefund } from '#shared/order-history'
import type { Database } from '../../db/tables'
import { log } from '../../log'
import { giveUseBack } from '../discounts/uses'
import { queueOrderMail } from '../mail/queue'
import { eventsOf, type OrderRow, requireOrder } from '../orders/read'
import { changeOrder, moveOrder, recordEvent, requireMove } from '../orders/states'
import { returnStock } from '../orders/stock'
import { isLapsedInvoice, payLateInvoice } from '../payments/invoices'
import { isOnline, type OnlineOrder, type Provider, providerOf } from '../payments/provider'
import { orderSearchText } from '../search/search-text'

// The merchant's actions on an order. Each throws WRONG_ORDER_STATE if `MOVES` does not allow it.

export function markPaid(db: Database, number: number): Promise<OrderRow> {
  return changeOrder(db, number, (trx, order) => {
    if (isLapsedInvoice(order)) return payLateInvoice(trx, order)
    requireMove(order, 'paid')
    // The buyer could still pay on the provider's page, and would then have paid twice.
    if (isOnline(order)) {
      const message = `Order ${number} is being paid online. It is marked when the money arrives.`
      throw new ShopError('WRONG_ORDER_STATE', message)
    }
    return moveOrder(trx, order, 'paid')
  })
}

export function shipOrder(db: Database, number: number, tracking: string): Promise<OrderRow> {
  return changeOrder(db, number, async (trx, order) => {
    const shipped = await moveOrder(trx, order, 'shipped', {
      tracking: tracking || null,
      search_text: orderSearchText({ ...order, tracking }),
    })
    await queueOrderMail(trx, 'shipped', number)
    return shipped
  })
}

/** Cancels an unpaid order, and gives back its stock and its use of a discount code. Refund a paid order instead. */
export async function cancelOrder(db: Database, providers: Provider[], number: number): Promise<OrderRow> {
  const cancelled = await changeOrder(db, number, async (trx, order) => {
    const moved = await moveOrder(trx, order, 'cancelled', { payment_state: order.payment_state && 'withdrawn' })
    await giveUseBack(trx, number)
    await returnStock(trx, number)
    return moved
  })
  // If the payment page stays open and takes money, the provider's notice flags the order for a refund.
  if (isOnline(cancelled) && cancelled.payment_reference) {
    await providerOf(providers, cancelled.payment_method)?.close(cancelled)
      .catch((error: unknown) => log.warn({ err: error, order: number }, 'A payment could not be closed'))
  }
  return cancelled
}

async function refundOnline(providers: Provider[], order: OnlineOrder): Promise<void> {
  const provider = providerOf(providers, order.payment_method)
  if (provider) return provider.refund(order)
  const message = `Turn ${order.payment_method} payments on again to refund this order, `
    + 'or record that it was repaid elsewhere.'
  throw new ShopError('PAYMENT_UNAVAILABLE', message)
}

/** Refunds the whole order. An online payment is refunded through its provider. The merchant repays an invoice. */
export async function refundOrder(
  db: Database,
  providers: Provider[],
  number: number,
  { restock, repaidElsewhere }: Refund,
): Promise<OrderRow> {
  const before = await requireOrder(db, number)
  if (isOnline(before) && !repaidElsewhere) {
    requireMove(before, 'refunded')
    // Send the money first. If the shop crashes after this, a retry sees that it was sent and updates the order.
    await refundOnline(providers, before)
  }

  return changeOrder(db, number, async (trx, order) => {
    const settlesFailedRefund = repaidElsewhere && order.status === 'refunded'
      && hasFailedRefund(await eventsOf(trx, number))
    if (!settlesFailedRefund) {
      await moveOrder(trx, order, 'refunded', { payment_state: order.payment_state && 'refunded' })
      if (restock) await returnStock(trx, number)
      await queueOrderMail(trx, 'refunded', number)
    }
    if (repaidElsewhere && isOnline(order)) await recordEvent(trx, number, 'repaid_elsewhere')
    return requireOrder(trx, number)
  })
}
