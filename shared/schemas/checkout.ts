import * as v from 'valibot'
import { Address, Destination } from './address'
import { Checkbox, Email, optionalText, wholeNumber } from './fields'

const Method = v.nullish(optionalText(100), '')

export const QuoteRequest = v.object({ address: Destination, shippingMethod: Method })
export type QuoteRequest = v.InferOutput<typeof QuoteRequest>

export const CheckoutDetails = v.object({
  email: Email,
  address: Address,
  saveAddress: Checkbox,
  shippingMethod: Method,
  paymentMethod: Method,
  expectedTotal: wholeNumber(0, Number.MAX_SAFE_INTEGER),
})
export type CheckoutDetails = v.InferOutput<typeof CheckoutDetails>

export const CheckoutHeaders = v.object({ 'idempotency-key': v.optional(optionalText(255)) })

export const TestPayment = v.object({ answer: v.picklist(['approve', 'decline'], 'Choose approve or decline.') })
export type TestPayment = v.InferOutput<typeof TestPayment>
