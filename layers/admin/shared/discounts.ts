import * as v from 'valibot'
import { msg } from '#shared/messages'
import { CodeText } from '#shared/schemas/discount'
import { wholeNumber } from '#shared/schemas/fields'
import { Amount } from '#shared/schemas/rates'
import { ENDS_TOO_SOON } from './instants'
import { Version, type Versioned } from './versioned'

export const DISCOUNT_KINDS = ['percent', 'amount', 'free_shipping'] as const

const Timestamp = v.nullish(wholeNumber(0, 8e15, msg('Enter a date and time.')), null)
const Limit = v.nullish(wholeNumber(1, 1_000_000_000), null)

export const DiscountInput = v.pipe(
  v.object({
    code: v.pipe(CodeText, v.regex(/^\S*$/, msg('Leave out the spaces.'))),
    kind: v.picklist(DISCOUNT_KINDS, msg('Choose what the code gives.')),
    /** Hundredths of a percent, or minor units. */
    value: v.optional(Amount, 0),
    minimumSpend: v.optional(Amount, 0),
    startsAt: Timestamp,
    endsAt: Timestamp,
    maxUses: Limit,
    maxUsesEach: Limit,
    version: Version,
  }),
  v.forward(
    v.check(({ kind, value }) => kind === 'free_shipping' || value > 0, msg('Enter more than zero.')),
    ['value'],
  ),
  v.forward(v.check(({ kind, value }) => kind !== 'percent' || value <= 10_000, msg('Enter at most 100.')), ['value']),
  v.forward(
    v.check(({ startsAt, endsAt }) => (startsAt ?? 0) < (endsAt ?? Infinity), ENDS_TOO_SOON),
    ['endsAt'],
  ),
)
export type DiscountInput = v.InferOutput<typeof DiscountInput>

export type AdminDiscount = Versioned<DiscountInput & { id: number, uses: number }>
