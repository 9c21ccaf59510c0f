// Forks import it from here.
export { Look } from './look'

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
