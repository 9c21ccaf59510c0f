import * as v from 'valibot'
import { msg } from '#shared/messages'
import { Refund } from '#shared/schemas/refund'

/** The refund dialog. Only the fields of the chosen `mode` count, and the result is what the API takes. */
export const RefundForm = v.pipe(
  v.object({ ...Refund.entries, mode: v.picklist(['all', 'items', 'amount']) }),
  // Without its amount, the API would refund everything.
  v.forward(v.check(
    ({ mode, amount }) => mode !== 'amount' || amount !== undefined,
    msg('Enter an amount.'),
  ), ['amount']),
  v.forward(v.check(
    ({ mode, lines, shipping }) => mode !== 'items' || Boolean(shipping || lines?.some(line => line.quantity)),
    msg('Choose an item or the shipping.'),
  ), ['lines']),
  v.transform(({ mode, restock, repaidElsewhere, amount, lines = [], shipping, alreadyShipped }): Refund => {
    if (mode === 'amount') return { restock, repaidElsewhere, amount }
    return mode === 'all' ? { restock, repaidElsewhere } : { restock, repaidElsewhere, lines, shipping, alreadyShipped }
  }),
)
