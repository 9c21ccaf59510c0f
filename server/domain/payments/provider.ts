import type { PaymentOffer } from '#shared/types/order'
import type { OrderRow } from '../orders/read'

/**
 * What a provider says of a payment, whether it was asked or not. `key` is the order's payment key, or blank where the
 * provider does not give it. `charge` is the provider's own name for the money.
 */
export type Notice = { key: string, charge?: string } & (
  /** The amount is in the shop's own minor units. */
  | { outcome: 'paid', amount: number, currency: string }
  /** After `declined` the buyer may try again. `failed` is final. */
  | { outcome: 'open' | 'declined' | 'processing' | 'failed' | 'expired' }
  /** `refund` tells a second failure from a repeat of the first. */
  | { outcome: 'refund_failed', refund?: string }
)

export type OnlineOrder = OrderRow & { payment_key: string }

export function isOnline(order: OrderRow): order is OnlineOrder {
  return order.payment_key !== null
}

/** A way to pay online. Its calls may be slow or fail, so none is made inside a transaction. */
export interface Provider {
  offer: PaymentOffer
  /** For a currency in which it cannot take every amount: the amount whose multiples it takes. */
  stepIn?: (currency: string) => number | undefined
  /** Makes the page on which the buyer pays. Asked twice for one order, it gives the same page. */
  open: (order: OnlineOrder) => Promise<{ reference: string, url: string }>
  check: (order: OnlineOrder) => Promise<Notice>
  /** Stops the page from taking money, and says how the payment ended: it may be too late. */
  close: (order: OnlineOrder) => Promise<Notice>
  /** Gives all the money back. Asked twice, it does so once. Throws REFUND_REFUSED where another try will not help. */
  refund: (order: OnlineOrder) => Promise<void>
  /** For a provider that calls the shop. Throws unless the body is signed; null for news of no concern. */
  readWebhook?: (body: Buffer, signature: string) => Promise<Notice | null>
  /** The payment key behind a charge that no order names. Null where it is another site's. */
  keyOfCharge?: (charge: string) => Promise<string | null>
}

export function providerOf(providers: Provider[], method: string): Provider | undefined {
  return providers.find(provider => provider.offer.id === method)
}
