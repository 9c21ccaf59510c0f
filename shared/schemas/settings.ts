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

/** Who sells, as an invoice names them. */
export interface Seller {
  name: string
  /** Text of several lines. */
  address: string
  taxId: string
}

export interface OrderSettings {
  /** Who is told of each new order. */
  notify: string[]
  seller: Seller
  invoicePrefix: string
  /** Printed on an invoice that has an amount without tax: the reason, or the law that exempts it. */
  exemptionNote: string
  /** For how many days after its last parcel a buyer may withdraw from an order. Null turns that off. */
  withdrawalDays: number | null
  /** An IANA name, such as `Europe/Berlin`. */
  timeZone: string
  /** The slugs of the pages that checkout links to. Blank to find them by their names. */
  termsPage: string
  returnsPage: string
}
