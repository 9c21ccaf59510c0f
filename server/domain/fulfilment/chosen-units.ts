import { fieldError } from '#shared/errors'
import type { Units } from '#shared/types/order'
import { t } from '../../language'

function tooFewLeft(count: number, verb: 'ship' | 'refund'): string {
  if (!count) return verb === 'ship' ? t('None is left to ship.') : t('None is left to refund.')
  return verb === 'ship'
    ? t('{count, plural, other {Only # left to ship.}}', { count })
    : t('{count, plural, other {Only # left to refund.}}', { count })
}

/**
 * The chosen lines that have a quantity. Throws, naming the field, unless `available` has those units.
 * `available` has every line of the order.
 */
export function requireUnits(chosen: Units[], available: Units[], verb: 'ship' | 'refund'): Units[] {
  for (const [index, { variantId, quantity }] of chosen.entries()) {
    const left = available.find(line => line.variantId === variantId)?.quantity
    if (left === undefined) {
      throw fieldError('INVALID_INPUT', `lines.${index}.variantId`, t('The order has no such item.'))
    }
    if (quantity <= left) continue
    throw fieldError('INVALID_INPUT', `lines.${index}.quantity`, tooFewLeft(left, verb))
  }
  return chosen.filter(line => line.quantity)
}
