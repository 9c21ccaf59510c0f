import * as v from 'valibot'
import { msg } from '#shared/messages'
import { Address } from '#shared/schemas/address'
import { CheckoutDetails, Phone, QuoteRequest } from '#shared/schemas/checkout'
import { Checkbox, Email, Id, longText, optionalText } from '#shared/schemas/fields'
import { UnitList } from '#shared/schemas/units'
import type { OrderEventKind, OrderSummary, OrderView, PrivateEventKind, Units } from '#shared/types/order'
import type { SetupStep } from './checklist'
import { RESENDABLE_MAILS } from './mail'

// Forks import this from `#shared/admin/orders`.
export { Refund } from '#shared/schemas/refund'

/** Without `lines`, it ships all that is left. */
export const Shipment = v.object({ tracking: v.optional(optionalText(100), ''), lines: v.optional(UnitList) })
export type Shipment = v.InferOutput<typeof Shipment>

/** What is left out stays as it is. A blank phone number removes it. */
export const Correction = v.object({
  email: v.optional(Email),
  address: v.optional(Address),
  phone: v.nullish(Phone),
})
export type Correction = v.InferOutput<typeof Correction>

export const OrderNote = v.object({ text: v.pipe(longText(2000), v.nonEmpty(msg('Write the note first.'))) })
export type OrderNote = v.InferOutput<typeof OrderNote>

/** One of an order's `mails`. */
export const MailToResend = v.object({
  kind: v.picklist(RESENDABLE_MAILS, msg('Choose one of the order’s mails.')),
  about: v.optional(Id),
})
export type MailToResend = v.InferOutput<typeof MailToResend>

export const OrderDraft = v.object({
  ...QuoteRequest.entries,
  lines: UnitList,
  /** A discount code. */
  code: v.optional(v.pipe(optionalText(40), v.toUpperCase()), ''),
  /** Puts the order into this customer's account. */
  customerId: v.nullish(Id),
})
export type OrderDraft = v.InferOutput<typeof OrderDraft>

/** An order that the merchant enters for a buyer. */
export const EnteredOrder = v.object({
  ...OrderDraft.entries,
  ...v.omit(CheckoutDetails, ['saveAddress', 'paymentMethod']).entries,
  /** Otherwise the buyer is mailed how to pay it. */
  paid: Checkbox,
  /** The buyer's, for the order's lines and mail. Blank is the shop's first language. */
  language: v.optional(optionalText(35)),
})
export type EnteredOrder = v.InferOutput<typeof EnteredOrder>

export type OrderAction = 'pay' | 'ship' | 'cancel' | 'refund' | 'record_repayment'

export interface AdminOrderRow extends OrderSummary {
  name: string
  email: string
  /** The buyer paid for an order that cannot be filled. */
  refundDue: boolean
  /** The sum of its refunds. */
  refunded: number
  withdrawn: boolean
}

export interface TimelineEntry {
  kind: OrderEventKind | PrivateEventKind
  at: string
  /** The administrator's name. Null for what the buyer, the payment provider or the shop itself did. */
  by: string | null
  detail: string | null
}

export interface AdminOrder extends OrderView {
  customerId: number | null
  /** What can be done to it now. */
  actions: OrderAction[]
  /** `history`, with the private events and who did each. */
  timeline: TimelineEntry[]
  toShip: Units[]
  toRefund: { lines: Units[], shipping: number, amount: number }
  /** The amount of a refund that the provider has yet to confirm. */
  unconfirmedRefund: number | null
  /** Those that can be sent again. */
  mails: (MailToResend & { label: string })[]
}

export interface SalesDay {
  /** `2026-01-31`, in the shop's time zone. */
  day: string
  total: number
  orders: number
}

export interface Overview {
  checklist: SetupStep[]
  hasOrders: boolean
  sales: SalesDay[]
  timeZone: string
  /** How many buyers have withdrawn, and wait for an answer. */
  withdrawals: number
  /** Whether anyone gets a mail for a new order. */
  notifies: boolean
  awaitingPayment: number
  refundsDue: number
  /** How many mails have failed, or are waiting for another try. */
  unsentMail: number
  paymentWarnings: string[]
  toShip: { total: number, items: AdminOrderRow[] }
  lowStock: { productId: number, variantId: number, title: string, variantTitle: string, stock: number }[]
}
