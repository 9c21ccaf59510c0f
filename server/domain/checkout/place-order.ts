import type { CheckoutDetails } from '#shared/schemas/checkout'
import type { PlacedOrder } from '#shared/types/order'
import type { Database } from '../../db/tables'
import { lockRows, transact } from '../../db/transactions'
import { localHref } from '../../language'
import { addAddressIfRoom } from '../accounts/addresses'
import type { Session } from '../accounts/sessions'
import { setCode } from '../cart/code'
import { forgetLeftOut } from '../cart/left-out'
import { deleteLines } from '../cart/lines'
import { loadOrderDetails } from '../orders/details'
import { orderPath, type OrderRow } from '../orders/read'
import { openPayment } from '../payments/holds'
import { readPaymentTerms, requireKnownMethod, requirePaymentMethod } from '../payments/offers'
import { isOnline, type Provider, providerOf } from '../payments/provider'
import { requireAgreedQuote } from './agreed-quote'
import { requireSameOrder } from './idempotency-key'
import { writeOrder } from './write-order'

export type Buyer = Pick<Session, 'shopperId' | 'user'>

async function orderCart(
  trx: Database,
  providers: Provider[],
  { shopperId, user }: Buyer,
  details: CheckoutDetails,
  key: string,
): Promise<OrderRow> {
  const agreed = await requireAgreedQuote(trx, shopperId, details)
  const terms = await readPaymentTerms(trx, providers)
  const method = requirePaymentMethod(terms, details.paymentMethod, agreed.quote.total)

  await deleteLines(trx, shopperId, agreed.items.map(item => item.variantId))
  await setCode(trx, shopperId, null)
  await forgetLeftOut(trx, shopperId, 'cart')
  if (user && details.saveAddress) await addAddressIfRoom(trx, shopperId, details.address)
  return writeOrder(trx, { ...agreed, details, terms, method, key, shopperId, userId: user?.id ?? null })
}

/**
 * Takes the stock, writes the order and empties the cart in one transaction. A retry with the same idempotency `key`
 * returns the same order.
 */
export async function placeOrder(
  db: Database,
  providers: Provider[],
  buyer: Buyer,
  details: CheckoutDetails,
  key: string,
): Promise<PlacedOrder> {
  requireKnownMethod(providers, details.paymentMethod)

  const row = await transact(db, async (trx) => {
    // A second request for this cart waits here, and then finds the first one's order, or an empty cart.
    await lockRows(trx, 'shoppers', [buyer.shopperId])
    const earlier = await trx.selectFrom('orders').selectAll()
      .where('shopper_id', '=', buyer.shopperId).where('idempotency_key', '=', key).executeTakeFirst()
    return earlier ? requireSameOrder(earlier, details) : orderCart(trx, providers, buyer, details, key)
  })
  const provider = row.payment_state === 'open' && !row.payment_url && providerOf(providers, row.payment_method)
  const order = await loadOrderDetails(db, provider && isOnline(row) ? await openPayment(db, provider, row) : row)
  return { order, redirectUrl: localHref(order.paymentUrl ?? orderPath(row)) }
}
