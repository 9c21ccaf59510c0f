import * as v from 'valibot'
import { Checkbox } from './fields'

export const Refund = v.object({
  restock: Checkbox,
  /** The money has gone back some other way, so the shop only records it. */
  repaidElsewhere: Checkbox,
})
export type Refund = v.InferOutput<typeof Refund>
