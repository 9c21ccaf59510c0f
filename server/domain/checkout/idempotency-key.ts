import { ShopError } from '#shared/errors'
import type { CheckoutDetails } from '#shared/schemas/checkout'
import { orderPath, type OrderRow } from '../orders/read'

/** A method that is left out, or that the order had no use for, is no difference. */
function sameMethod(asked: string, taken: string | null): boolean {
  return !asked || taken === null || asked === taken
}

function asksFor(order: OrderRow, details: CheckoutDetails): boolean {
  return details.email === order.email
    // The schema gives every address the same keys in the same order.
    && JSON.stringify(details.address) === order.address
    && sameMethod(details.shippingMethod, order.shipping_method?.toLowerCase() ?? null)
    && sameMethod(details.paymentMethod, order.total ? order.payment_method : null)
    // A program that quotes again before its second try is quoted the cart that the first try emptied.
    && [order.total, 0].includes(details.expectedTotal)
}

/** The order that a key has made already. With other details it is refused, or the buyer would think that those were taken. */
export function requireSameOrder(order: OrderRow, details: CheckoutDetails): OrderRow {
  if (asksFor(order, details)) return order
  throw new ShopError('KEY_REUSED', `Order ${order.number} was placed already, with the details that you first sent. Your changes were not taken.`, {
    order: { number: order.number, path: orderPath(order) },
  })
}
