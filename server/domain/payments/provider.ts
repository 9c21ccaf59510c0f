import type { PaymentOffer } from '#shared/types/order'
import type { OrderRow } from '../orders/read'

/**
 * What a provider reports about a payment, by webhook or when the shop asks. `key` is the order's `payment_key`, or
 * blank if the provider does not send it. `charge` is the provider's own id for the payment.
 */
export type Notice = { key: string, charge?: string } & (
  /** The amount is in the shop's own minor units. */
  | { outcome: 'paid', amount: number, currency: string }
  /** After `declined` the buyer may try again. `failed` is final. */
  | { outcome: 'open' | 'declined' | 'processing' | 'failed' | 'expired' }
  /**
   * `refund` is the provider's id for the refund, which tells a second failure from a repeat of the first. `partKey` is
   * the `key` that `refundPart` was given.
   */
  | { outcome: 'refund_failed', refund?: string, amount?: number, partKey?: string }
)

export type OnlineOrder = OrderRow & { payment_key: string }

export function isOnline(order: OrderRow): order is OnlineOrder {
  return order.payment_key !== null
}

export interface PartRefund {
  /** In the shop's own minor units. */
  amount: number
  /** The same on every call for this refund, and for no other. */
  key: string
  /** When the shop first asked for it, if this call is a retry. */
  firstTriedAt?: number
}

/**
 * An online payment provider. To add one, see docs/checkout.md.
 * Its calls may be slow or fail, so the shop makes none of them inside a transaction.
 */
export interface Provider {
  /**
   * What checkout shows. Its `id` is the order's `paymentMethod`, and the last part of the webhook's URL. Mark its name
   * and description with `msg`: they are translated for each request.
   */
  offer: PaymentOffer
  /** For a currency in which it cannot take every amount: totals must be a multiple of this many minor units. */
  stepIn?: (currency: string) => number | undefined
  /** Creates the page on which the buyer pays. Called twice for one order, it must return the same page. */
  open: (order: OnlineOrder) => Promise<{ reference: string, url: string }>
  /** Asks the provider for the payment's current state. */
  check: (order: OnlineOrder) => Promise<Notice>
  /** Stops the page from taking money, and reports how the payment ended: the buyer may have paid already. */
  close: (order: OnlineOrder) => Promise<Notice>
  /** Refunds the whole payment, only once if it is called twice. Throws REFUND_REFUSED if a retry will not help. */
  refund: (order: OnlineOrder) => Promise<void>
  /** The same for a part of the payment: only once for each `key`. Without it, parts have to be repaid by hand. */
  refundPart?: (order: OnlineOrder, part: PartRefund) => Promise<void>
  /**
   * Throws if the provider cannot be reached, and sends nothing. A refund that fails after this may have been made,
   * so the shop keeps asking for it.
   */
  beforeRefund?: (order: OnlineOrder) => Promise<void>
  /**
   * Reads a request to `POST /api/webhooks/<id>`. Header names are in lower case. Anyone can send such a request, so
   * it must throw BAD_SIGNATURE unless the provider signed it. Returns null for an event that the shop ignores.
   */
  readWebhook?: (body: Buffer, headers: Record<string, string | undefined>) => Promise<Notice | null>
  /** Looks up the `payment_key` for a charge that no order has stored. Null if the charge is another site's. */
  keyOfCharge?: (charge: string) => Promise<string | null>
}

export function providerOf(providers: Provider[], method: string): Provider | undefined {
  return providers.find(provider => provider.offer.id === method)
}
