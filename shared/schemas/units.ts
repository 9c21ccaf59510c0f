import * as v from 'valibot'
import { MAX_CART_LINES, MAX_QUANTITY } from '../limits'
import { msg } from '../messages'
import { Id, wholeNumber } from './fields'
import { msgWith } from './issue-message'

/** Some units of an order's lines. A quantity may be 0, so that a form can send a row for every line. */
export const UnitList = v.pipe(
  v.array(v.object({ variantId: Id, quantity: wholeNumber(0, MAX_QUANTITY) }), msg('Send the lines as a list.')),
  v.maxLength(MAX_CART_LINES, msgWith('{max, plural, other {An order has at most # lines.}}', { max: MAX_CART_LINES })),
  v.check(lines => new Set(lines.map(line => line.variantId)).size === lines.length, msg('Name each item once.')),
)
