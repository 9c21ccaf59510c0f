import * as v from 'valibot'
import { msg } from '#shared/messages'
import { wholeNumber } from '#shared/schemas/fields'

export const LateInvoice = v.object({
  orderNumber: wholeNumber(1, Number.MAX_SAFE_INTEGER, msg('Enter an order’s number.')),
})
export type LateInvoice = v.InferOutput<typeof LateInvoice>

export const OfMonth = v.object({
  month: v.pipe(v.string(), v.regex(/^\d{4}-(?:0[1-9]|1[0-2])$/, msg('Name a month, such as 2026-01.'))),
})
