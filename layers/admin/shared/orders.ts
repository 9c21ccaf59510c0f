import * as v from 'valibot'
import { optionalText } from '#shared/schemas/fields'
import type { OrderSummary, OrderView } from '#shared/types/order'

// Forks import this from `#shared/admin/orders`.
export { Refund } from '#shared/schemas/refund'

export const Shipment = v.object({ tracking: v.optional(optionalText(100), '') })
export type Shipment = v.InferOutput<typeof Shipment>

export type OrderAction = 'pay' | 'ship' | 'cancel' | 'refund' | 'record_repayment'

export interface AdminOrderRow extends OrderSummary {
  name: string
  email: string
  /** The buyer paid for an order that cannot be filled. */
  refundDue: boolean
}

export interface AdminOrder extends OrderView {
  customerId: number | null
  /** What can be done to it now. */
  actions: OrderAction[]
}

export interface SalesDay {
  /** `2026-01-31`, in UTC. */
  day: string
  total: number
  orders: number
}

export interface Overview {
  sales: SalesDay[]
  awaitingPayment: number
  refundsDue: number
  /** How many mails have failed, or are waiting for another try. */
  unsentMail: number
  paymentWarnings: string[]
  toShip: { total: number, items: AdminOrderRow[] }
  lowStock: { productId: number, variantId: number, title: string, variantTitle: string, stock: number }[]
}
