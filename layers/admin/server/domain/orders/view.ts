import type { Database } from '#server/db/tables'
import { REPAID_ELSEWHERE } from '#server/domain/fulfilment/record-refund'
import { viewOrder } from '#server/domain/orders/details'
import { isMade, loadBalances, refundsOf, unitsOf, unitsToShip } from '#server/domain/orders/parts'
import { type EventRow, eventsOf, type OrderRow } from '#server/domain/orders/read'
import { canMove } from '#server/domain/orders/states'
import { isLapsedInvoice } from '#server/domain/payments/invoices'
import { isOnline } from '#server/domain/payments/provider'
import { sum } from '#server/domain/pricing/rounding'
import { t } from '#server/language'
import { hasFailedRefund } from '#shared/order-history'
import type { AdminOrder, OrderAction, TimelineEntry } from '#layers/admin/shared/orders'
import { mailsOf } from './mails'

function translateLine(line: string): string {
  return line.endsWith(REPAID_ELSEWHERE)
    ? t('{amount}, repaid elsewhere', { amount: line.slice(0, -REPAID_ELSEWHERE.length) })
    : t(line)
}

/** Some details are stored in English. What a person typed is never translated. */
function toTimelineEntry({ kind, happened_at, actor, detail }: EventRow): TimelineEntry {
  const isTyped = kind === 'note' || kind === 'withdrawal'
  const shown = detail && !isTyped ? detail.split('\n').map(translateLine).join('\n') : detail
  return { kind, at: new Date(happened_at).toISOString(), by: actor, detail: shown }
}

export async function toAdminOrder(db: Database, locale: string, order: OrderRow): Promise<AdminOrder> {
  const view = await viewOrder(db, locale, order)
  const balances = await loadBalances(db, order)
  const left = canMove(order, 'refunded') ? balances.map(balance => balance.left) : []
  const toShip = order.status === 'paid' || order.status === 'awaiting_payment' ? unitsToShip(balances) : []
  const events = await eventsOf(db, order.number)
  const refunds = await refundsOf(db, order.number)
  const unconfirmed = refunds.find(refund => !isMade(refund))

  const possible: [OrderAction, boolean][] = [
    ['pay', (canMove(order, 'paid') && !isOnline(order)) || isLapsedInvoice(order)],
    ['ship', canMove(order, 'shipped') && toShip.length > 0],
    ['cancel', canMove(order, 'cancelled')],
    ['refund', canMove(order, 'refunded') && !unconfirmed],
    ['record_repayment', Boolean(unconfirmed) || hasFailedRefund(view.history)],
  ]
  return {
    ...view,
    customerId: order.user_id,
    actions: possible.filter(([, allowed]) => allowed).map(([action]) => action),
    timeline: events.map(toTimelineEntry),
    toShip,
    toRefund: {
      lines: unitsOf(left),
      shipping: left.find(share => !share.variantId)?.amount ?? 0,
      amount: sum(left.map(share => share.amount)),
    },
    unconfirmedRefund: unconfirmed?.amount ?? null,
    mails: await mailsOf(db, order, events, refunds),
  }
}
