import * as v from 'valibot'
import { Tick } from './fields'

export const Refund = v.object({
  restock: Tick,
  /** The money has gone back some other way, so the shop only records it. */
  repaidElsewhere: Tick,
})
export type Refund = v.InferOutput<typeof Refund>
