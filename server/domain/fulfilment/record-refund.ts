import { fieldError, ShopError } from '#shared/errors'
import { msg } from '#shared/messages'
import { formatMoney } from '#shared/money'
import { describeUnits, hasFailedRefund } from '#shared/order-history'
import type { Database } from '../../db/tables'
import { t } from '../../language'
import { moneyInMessage } from '../../message-locale'
import { callExtensions } from '../../shop-extensions'
import { queueOrderMail } from '../mail/queue'
import { isMade, loadBalances, type RefundRow, refundsOf, type RefundShare, sharesOf, unitsOf } from '../orders/parts'
import { eventsOf, linesOf, type OrderRow, requireOrder } from '../orders/read'
import { changeOrder, moveOrder, recordEvent, requireMove, updateOrder } from '../orders/states'
import { returnUnits } from '../orders/stock'
import { isOnline } from '../payments/provider'
import { sum } from '../pricing/rounding'
import { planRefund, type RefundChoice } from './plan-refund'
import { isFullyShipped } from './ship'

// What a refund does to the shop's own books. refund.ts sends the money.

export interface RefundQuote {
  shares: RefundShare[]
  amount: number
  tax: number
}

/** What this refund would be. Changes nothing. */
export async function quoteRefund(db: Database, order: OrderRow, choice: RefundChoice): Promise<RefundQuote> {
  requireMove(order, 'refunded')
  const shares = planRefund(await loadBalances(db, order), choice, amount => moneyInMessage(amount, order.currency))
  const amount = sum(shares.map(share => share.amount))
  if (order.status === 'cancelled' && amount < order.total) {
    const field = choice.amount ? 'amount' : 'lines'
    throw fieldError('INVALID_INPUT', field, t('This order was never filled, so its whole payment has to go back.'))
  }
  return { shares, amount, tax: sum(shares.map(share => share.tax)) }
}

/** Follows the amount in a stored description. */
export const REPAID_ELSEWHERE = ', repaid elsewhere'

/** In English, since it is stored in the order's history. */
async function describe(trx: Database, order: OrderRow, refund: RefundRow, repaidElsewhere: boolean): Promise<string> {
  const shares = sharesOf(refund)
  return [
    formatMoney(refund.amount, order.currency, 'en') + (repaidElsewhere ? REPAID_ELSEWHERE : ''),
    ...describeUnits({ lines: await linesOf(trx, order.number) }, unitsOf(shares)),
    ...shares.some(share => !share.variantId) ? [msg('Shipping')] : [],
    ...refund.restock && unitsOf(shares).length ? [msg('Back in stock')] : [],
  ].join('\n')
}

/** An order that cost nothing is refunded once all its units are. */
async function isFullyRefunded(trx: Database, order: OrderRow): Promise<boolean> {
  if (order.total) return order.refunded === order.total
  return (await loadBalances(trx, order)).every(({ left }) => !left.quantity)
}

/** Books a refund whose money is back: the stock, the status, the history and the buyer's mail. */
export async function bookRefund(trx: Database, before: OrderRow, begun: RefundRow, elsewhere = false): Promise<void> {
  const { number } = before
  const refund = await trx.updateTable('refunds').set({ made_at: Date.now() }).where('id', '=', begun.id)
    .returningAll().executeTakeFirstOrThrow()
  if (refund.restock) await returnUnits(trx, number, unitsOf(sharesOf(refund)))

  const order = await updateOrder(trx, number, { refunded: before.refunded + refund.amount })
  const repaidElsewhere = elsewhere && isOnline(order)
  const facts = { actor: refund.actor, detail: await describe(trx, order, refund, repaidElsewhere) }
  if (await isFullyRefunded(trx, order)) {
    await moveOrder(trx, order, 'refunded', { payment_state: order.payment_state && 'refunded' }, facts)
    if (repaidElsewhere && !before.refunded) await recordEvent(trx, number, 'repaid_elsewhere', { actor: refund.actor })
  }
  else {
    await recordEvent(trx, number, 'refunded_part', facts)
    if (order.status === 'paid' && await isFullyShipped(trx, order)) {
      await moveOrder(trx, order, 'shipped', {}, { detail: msg('The rest was refunded.') })
    }
  }
  await queueOrderMail(trx, 'refunded', number, refund.id)
  await callExtensions(extension => extension.orderRefunded?.(trx, order, refund))
}

function noFailedRefund({ number, status }: OrderRow): ShopError {
  return new ShopError('WRONG_ORDER_STATE', t('Order {number} is {status, select, awaiting_payment {awaiting payment} '
    + 'paid {paid} shipped {shipped} cancelled {cancelled} other {refunded}}, and has no refund that failed.',
  { number, status }))
}

/** The merchant has seen to a refund that the provider did not confirm, or that failed later. No money is sent. */
export function recordRepayment(db: Database, number: number, actor?: string): Promise<OrderRow> {
  return changeOrder(db, number, async (trx, order) => {
    const unconfirmed = (await refundsOf(trx, number)).find(refund => !isMade(refund))
    if (unconfirmed) await bookRefund(trx, order, unconfirmed, true)
    else if (hasFailedRefund(await eventsOf(trx, number))) await recordEvent(trx, number, 'repaid_elsewhere', { actor })
    else throw noFailedRefund(order)
    return requireOrder(trx, number)
  })
}
