import { inEnglish, type Translate } from './messages'
import type { Order, OrderDocument, OrderEventKind, OrderLine, PrivateEventKind, Units } from './types/order'

/** Whether a refund did not reach the buyer, and nothing has made up for it since. */
export function hasFailedRefund(history: { kind: OrderEventKind | PrivateEventKind }[]): boolean {
  const kinds = history.map(event => event.kind)
  // A refund of the whole order replaces one that failed. The last of several parts does not.
  const repairs = kinds.includes('refunded_part') ? ['repaid_elsewhere'] : ['repaid_elsewhere', 'refunded']
  return kinds.findLast(kind => kind === 'refund_failed' || repairs.includes(kind)) === 'refund_failed'
}

/** The order's lines that `units` names, each with that quantity. */
export function linesWith(order: Pick<Order, 'lines'>, units: Units[]): OrderLine[] {
  return units.flatMap(({ variantId, quantity }) => order.lines
    .filter(line => line.variantId === variantId)
    .map(line => ({ ...line, quantity, total: quantity * line.unitPrice })))
}

export function lineName({ title, variantTitle }: Pick<OrderLine, 'title' | 'variantTitle'>): string {
  return variantTitle ? `${title} (${variantTitle})` : title
}

/** Such as `2 × Mug (Ochre)`, for each of the units. */
export function describeUnits(order: Pick<Order, 'lines'>, units: Units[]): string[] {
  return linesWith(order, units).map(line => `${line.quantity} × ${lineName(line)}`)
}

export function isTrackingLink(tracking: string): boolean {
  return /^https?:\/\/\S+$/.test(tracking)
}

export function documentName(
  { kind, number }: Pick<OrderDocument, 'kind' | 'number'>,
  t: Translate = inEnglish,
): string {
  return kind === 'invoice' ? t('Invoice {number}', { number }) : t('Credit note {number}', { number })
}
