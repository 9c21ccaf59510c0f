import * as v from 'valibot'
import { msg } from '../messages'
import { Checkbox, wholeNumber } from './fields'
import { UnitList } from './units'

/** With none of `lines`, `shipping` and `amount`, it refunds all that is left. */
export const Refund = v.pipe(
  v.object({
    lines: v.optional(UnitList),
    shipping: v.optional(v.boolean(msg('Send true or false.'))),
    amount: v.optional(wholeNumber(1, Number.MAX_SAFE_INTEGER, msg('Enter an amount above zero.'))),
    /** The lines are units that were shipped. Otherwise a refund first takes the units that were not. */
    alreadyShipped: v.optional(v.boolean(msg('Send true or false.'))),
    restock: Checkbox,
    /** The money has gone back some other way, so the shop only records it. */
    repaidElsewhere: Checkbox,
  }),
  v.forward(v.check(
    ({ lines, shipping, amount }) => amount === undefined || (!lines?.length && !shipping),
    msg('Refund either an amount, or items and shipping.'),
  ), ['amount']),
)
export type Refund = v.InferOutput<typeof Refund>
