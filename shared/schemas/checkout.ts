import * as v from 'valibot'
import { msg } from '../messages'
import { Address, Destination } from './address'
import { Checkbox, Email, longText, optionalText, wholeNumber } from './fields'

const Method = v.nullish(optionalText(100), '')

export const QuoteRequest = v.object({ address: Destination, shippingMethod: Method })
export type QuoteRequest = v.InferOutput<typeof QuoteRequest>

export const Phone = v.pipe(
  optionalText(40),
  v.check(phone => !phone || /(?:\p{Nd}.*){3}/u.test(phone), msg('Enter a phone number, or leave it blank.')),
)

export const CheckoutDetails = v.object({
  email: Email,
  phone: v.nullish(Phone),
  address: Address,
  /** Left out, the invoice goes to `address`. */
  billingAddress: v.nullish(Address),
  company: v.nullish(optionalText(100)),
  taxId: v.nullish(optionalText(40)),
  note: v.nullish(longText(1000)),
  saveAddress: Checkbox,
  shippingMethod: Method,
  paymentMethod: Method,
  expectedTotal: wholeNumber(0, Number.MAX_SAFE_INTEGER),
})
export type CheckoutDetails = v.InferOutput<typeof CheckoutDetails>

export const CheckoutHeaders = v.object({ 'idempotency-key': v.optional(optionalText(255)) })

export const TestPayment = v.object({ answer: v.picklist(['approve', 'decline'], msg('Choose approve or decline.')) })
export type TestPayment = v.InferOutput<typeof TestPayment>

/** The message is where a buyer names the items, if they keep some. */
export const Withdrawal = v.object({ message: v.optional(longText(1000), '') })
export type Withdrawal = v.InferOutput<typeof Withdrawal>
