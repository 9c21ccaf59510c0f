import { ShopError } from '#shared/errors'
import type { CheckoutDetails } from '#shared/schemas/checkout'
import { localHref, t } from '../../language'
import { orderPath, type OrderRow } from '../orders/read'
import { buyerColumns } from './write-order'

/** Also true if the request names no method, or if the order needed none. */
function sameMethod(asked: string, taken: string | null): boolean {
  return !asked || taken === null || asked === taken
}

export function hasSameDetails(order: OrderRow, details: CheckoutDetails): boolean {
  const stored: Record<string, unknown> = order
  return Object.entries(buyerColumns(details)).every(([column, value]) => stored[column] === value)
    && sameMethod(details.shippingMethod, order.shipping_method?.toLowerCase() ?? null)
    && sameMethod(details.paymentMethod, order.total ? order.payment_method : null)
    // An API client that asks for a new quote before it retries gets 0, because its first try emptied the cart.
    && [order.total, 0].includes(details.expectedTotal)
}

export function keyReused(order: OrderRow, path = orderPath(order)): ShopError {
  const message = t('Order {number} was placed already, with the details that you first sent. '
    + 'Your changes were not taken.', { number: order.number })
  return new ShopError('KEY_REUSED', message, { order: { number: order.number, path: localHref(path) } })
}

/**
 * Returns the order that was already placed with this idempotency key. Throws if the request has other details, or the
 * buyer would think that their changes were saved.
 */
export function requireSameOrder(order: OrderRow, details: CheckoutDetails): OrderRow {
  if (hasSameDetails(order, details)) return order
  throw keyReused(order)
}
