import * as v from 'valibot'
import { MAX_CART_LINES, MAX_QUANTITY } from '../limits'
import { Id, wholeNumber } from './fields'

/** Some units of an order's lines. A quantity may be 0, so that a form can send a row for every line. */
export const UnitList = v.pipe(
  v.array(v.object({ variantId: Id, quantity: wholeNumber(0, MAX_QUANTITY) }), 'Send the lines as a list.'),
  v.maxLength(MAX_CART_LINES, `An order has at most ${MAX_CART_LINES} lines.`),
  v.check(lines => new Set(lines.map(line => line.variantId)).size === lines.length, 'Name each item once.'),
)
