import * as v from 'valibot'
import { CodeText } from '#shared/schemas/discount'
import { wholeNumber } from '#shared/schemas/fields'
import { Amount } from '#shared/schemas/rates'
import { ENDS_TOO_SOON } from './instants'
import { Version, type Versioned } from './versioned'

export const DISCOUNT_KINDS = ['percent', 'amount', 'free_shipping'] as const

const Timestamp = v.nullish(wholeNumber(0, 8e15, 'Enter a date and time.'), null)
const Limit = v.nullish(wholeNumber(1, 1_000_000_000), null)

export const DiscountInput = v.pipe(
  v.object({
    code: v.pipe(CodeText, v.regex(/^\S*$/, 'Leave out the spaces.')),
    kind: v.picklist(DISCOUNT_KINDS, 'Choose what the code gives.'),
    /** Hundredths of a percent, or minor units. */
    value: v.optional(Amount, 0),
    minimumSpend: v.optional(Amount, 0),
    startsAt: Timestamp,
    endsAt: Timestamp,
    maxUses: Limit,
    maxUsesEach: Limit,
    version: Version,
  }),
  v.forward(v.check(({ kind, value }) => kind === 'free_shipping' || value > 0, 'Enter more than zero.'), ['value']),
  v.forward(v.check(({ kind, value }) => kind !== 'percent' || value <= 10_000, 'Enter at most 100.'), ['value']),
  v.forward(
    v.check(({ startsAt, endsAt }) => (startsAt ?? 0) < (endsAt ?? Infinity), ENDS_TOO_SOON),
    ['endsAt'],
  ),
)
export type DiscountInput = v.InferOutput<typeof DiscountInput>

export type AdminDiscount = Versioned<DiscountInput & { id: number, uses: number }>
