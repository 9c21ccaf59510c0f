import type { Address } from '../schemas/address'
import type { Pickup } from '../schemas/rates'
import type { MayFallBack, Picture } from './catalog'
import type { TaxAtRate, Totals } from './quote'
import type { PageLink } from './shop'

export type OrderStatus = 'awaiting_payment' | 'paid' | 'shipped' | 'cancelled' | 'refunded'

/** The state of an online payment. */
export type PaymentState =
  | 'open'
  /** The buyer has paid with a delayed method, and their bank has not confirmed it yet. */
  | 'processing'
  /** It expired, failed or was cancelled by the buyer. A late payment can still make the order paid. */
  | 'lapsed'
  /** The merchant cancelled the order. A late payment must be refunded. */
  | 'withdrawn'
  | 'paid'
  | 'refund_due'
  | 'refunded'

export type OrderEventKind =
  | 'placed' | 'paid' | 'shipped' | 'cancelled' | 'refunded' | 'expired' | 'given_up' | 'failed' | 'revived'
  | 'declined' | 'processing' | 'wrong_amount' | 'refund_due' | 'refund_failed' | 'repaid_elsewhere'
  | 'shipped_part' | 'refunded_part' | 'corrected' | 'withdrawal'

/** The events that only the back office shows. */
export type PrivateEventKind = 'note' | 'mail_resent' | 'reminded' | 'refund_refused'

export interface OrderEvent {
  kind: OrderEventKind
  at: string
}

export interface OrderSummary {
  number: number
  status: OrderStatus
  total: number
  currency: string
  placedAt: string
}

export interface OrderLine extends MayFallBack {
  variantId: number
  slug: string
  title: string
  variantTitle: string
  sku: string
  picture: Picture | null
  quantity: number
  unitPrice: number
  total: number
}

/** Some units of one of an order's lines. */
export interface Units {
  variantId: number
  quantity: number
}

export interface OrderShipment {
  tracking: string | null
  lines: Units[]
}

export interface OrderDocument {
  kind: 'invoice' | 'credit_note'
  number: string
  /** Never negative. */
  total: number
  /** Its page. */
  path: string
}

export interface OrderWithdrawal {
  /** Whether the buyer can withdraw now. */
  open: boolean
  /** The last day for that, as `2026-01-31` in the shop's time zone. Null unless the order is shipped. */
  lastDay: string | null
  /** When the buyer withdrew. */
  at: string | null
}

export interface Order extends OrderSummary, Totals {
  /** The language of its mail. Left out if the shop had chosen no languages when it was placed. */
  language?: string
  email: string
  phone: string | null
  address: Address
  /** Null where it is the same as `address`. */
  billingAddress: Address | null
  company: string | null
  taxId: string | null
  /** What the buyer wrote at checkout. */
  note: string | null
  pickup: Pickup | null
  /** Its name; null where nothing needs shipping. */
  shippingMethod: string | null
  /** `invoice`, a provider's id, or `none` where there was nothing to pay. */
  paymentMethod: string
  /** Null unless the order is paid online. */
  paymentState: PaymentState | null
  /** Where the buyer can pay, while the payment is open. */
  paymentUrl: string | null
  /** How to pay, while an invoice awaits payment. */
  instructions: string | null
  /** While an invoice is unpaid: the days from its placing until it is cancelled. */
  daysToPay: number | null
  /** That of the latest shipment which has one. */
  tracking: string | null
  discountCode: string | null
  lines: OrderLine[]
  taxes: TaxAtRate[]
  /** The sum of the refunds. */
  refunded: number
  /** Null in a shop that offers none. */
  withdrawal: OrderWithdrawal | null
  /** This and the lists below are oldest first. */
  history: OrderEvent[]
  shipments: OrderShipment[]
  refunds: { amount: number, tax: number }[]
  documents: OrderDocument[]
}

/** The country's name comes from the server, because a browser's own may differ and cause a hydration mismatch. */
export interface OrderView extends Order {
  countryName: string
  billingCountryName: string
}

export interface UnfinishedPayment {
  number: number
  total: number
  /** The order's page. */
  path: string
  /** The page on which to pay; null while the provider has yet to give one. */
  url: string | null
}

export interface PlacedOrder {
  order: Order
  /** Where the buyer goes next: the confirmation, or a payment page. */
  redirectUrl: string
}

export interface Country {
  code: string
  name: string
}

export interface PaymentOffer {
  id: string
  name: string
  description: string
  /** The largest total that it takes, where it has one. */
  maxTotal?: number
  /** If set, the total must be a multiple of this amount. */
  step?: number
}

export interface CheckoutOptions {
  paymentMethods: PaymentOffer[]
  countries: Country[]
  defaultCountry: string
  /** The terms and the returns page, if the shop has them. */
  legalPages: PageLink[]
  /** A fresh Idempotency-Key, since a form without JavaScript cannot make its own. */
  key: string
}
