import { ShopError } from '#shared/errors'
import type { CheckoutDetails } from '#shared/schemas/checkout'
import { orderPath, type OrderRow } from '../orders/read'

/** Also true if the request names no method, or if the order needed none. */
function sameMethod(asked: string, taken: string | null): boolean {
  return !asked || taken === null || asked === taken
}

function hasSameDetails(order: OrderRow, details: CheckoutDetails): boolean {
  return details.email === order.email
    // The schema gives every address the same keys in the same order.
    && JSON.stringify(details.address) === order.address
    && sameMethod(details.shippingMethod, order.shipping_method?.toLowerCase() ?? null)
    && sameMethod(details.paymentMethod, order.total ? order.payment_method : null)
    // An API client that asks for a new quote before it retries gets 0, because its first try emptied the cart.
    && [order.total, 0].includes(details.expectedTotal)
}

/**
 * Returns the order that was already placed with this idempotency key. Throws if the request has other details, or the
 * buyer would think that their changes were saved.
 */
export function requireSameOrder(order: OrderRow, details: CheckoutDetails): OrderRow {
  if (hasSameDetails(order, details)) return order
  const message = `Order ${order.number} was placed already, with the details that you first sent. `
    + 'Your changes were not taken.'
  throw new ShopError('KEY_REUSED', message, {
    order: { number: order.number, path: orderPath(order) },
  })
}
