import * as v from 'valibot'
import { optionalText } from './fields'

export const Look = v.object({
  /** Blank for SHOP_NAME. */
  name: optionalText(60),
  /** Blank for the default colour. */
  accent: v.pipe(optionalText(7), v.regex(/^(#[\da-f]{6})?$/i, 'Enter a colour such as #a2432a.')),
  headline: optionalText(120),
  intro: optionalText(400),
  /** The names of uploaded pictures. Blank for none. */
  logo: optionalText(300),
  picture: optionalText(300),
})
export type Look = v.InferOutput<typeof Look>

export const DAYS_TO_PAY = 14

export interface PaymentSettings {
  /** Whether buyers may pay by invoice. */
  invoice: boolean
  /** The largest total that may be paid by invoice. Null for any. */
  invoiceLimit: number | null
  /** How to pay an invoice, as plain text. */
  instructions: string
  daysToPay: number
}
