import { fieldError } from '#shared/errors'
import type { Units } from '#shared/types/order'

/**
 * The chosen lines that have a quantity. Throws, naming the field, unless `available` has those units.
 * `available` has every line of the order.
 */
export function requireUnits(chosen: Units[], available: Units[], verb: 'ship' | 'refund'): Units[] {
  for (const [index, { variantId, quantity }] of chosen.entries()) {
    const left = available.find(line => line.variantId === variantId)?.quantity
    if (left === undefined) throw fieldError('INVALID_INPUT', `lines.${index}.variantId`, 'The order has no such item.')
    if (quantity <= left) continue
    const message = left ? `Only ${left} left to ${verb}.` : `None is left to ${verb}.`
    throw fieldError('INVALID_INPUT', `lines.${index}.quantity`, message)
  }
  return chosen.filter(line => line.quantity)
}
