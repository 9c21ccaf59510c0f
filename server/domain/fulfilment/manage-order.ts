import { ShopError } from '#shared/errors'
import type { Database } from '../../db/tables'
import { t } from '../../language'
import { log } from '../../log'
import { giveUseBack } from '../discounts/uses'
import { queueOrderMail } from '../mail/queue'
import type { OrderRow } from '../orders/read'
import { changeOrder, moveOrder, requireMove } from '../orders/states'
import { returnStock } from '../orders/stock'
import { isLapsedInvoice, payLateInvoice } from '../payments/invoices'
import { announcePayment } from '../payments/notices'
import { isOnline, type Provider, providerOf } from '../payments/provider'

// The merchant's actions on an unpaid order. Each throws WRONG_ORDER_STATE if `MOVES` does not allow it.
// `actor` is the administrator's name, for the timeline.

export function markPaid(db: Database, number: number, actor?: string): Promise<OrderRow> {
  return changeOrder(db, number, async (trx, order) => {
    if (isLapsedInvoice(order)) return payLateInvoice(trx, order, actor)
    requireMove(order, 'paid')
    // The buyer could still pay on the provider's page, and would then have paid twice.
    if (isOnline(order)) {
      const message = t('Order {number} is being paid online. It is marked when the money arrives.', { number })
      throw new ShopError('WRONG_ORDER_STATE', message)
    }
    await announcePayment(trx, order)
    return moveOrder(trx, order, 'paid', {}, { actor })
  })
}

/** Gives back the order's stock and its use of a discount code. Refund a paid order instead. */
export async function cancelOrder(
  db: Database,
  providers: Provider[],
  number: number,
  actor?: string,
): Promise<OrderRow> {
  const cancelled = await changeOrder(db, number, async (trx, order) => {
    const columns = { payment_state: order.payment_state && 'withdrawn' } as const
    const moved = await moveOrder(trx, order, 'cancelled', columns, { actor })
    await giveUseBack(trx, number)
    await returnStock(trx, number)
    await queueOrderMail(trx, 'cancelled', number)
    return moved
  })
  // If the payment page stays open and takes money, the provider's notice flags the order for a refund.
  if (isOnline(cancelled) && cancelled.payment_reference) {
    await providerOf(providers, cancelled.payment_method)?.close(cancelled)
      .catch((error: unknown) => log.warn({ err: error, order: number }, 'A payment could not be closed'))
  }
  return cancelled
}
