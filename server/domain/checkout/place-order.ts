import { INVOICE } from '#shared/payment-offers'
import type { CheckoutDetails } from '#shared/schemas/checkout'
import type { PlacedOrder } from '#shared/types/order'
import type { Database } from '../../db/tables'
import { lockRows, transact } from '../../db/transactions'
import { addAddressIfRoom } from '../accounts/addresses'
import type { Session } from '../accounts/sessions'
import { newToken } from '../accounts/tokens'
import { setCode } from '../cart/code'
import { forgetLeftOut } from '../cart/left-out'
import { deleteLines } from '../cart/lines'
import { recordUse } from '../discounts/uses'
import { queueOrderMail } from '../mail/queue'
import { orderPath, type OrderRow, loadOrderDetails } from '../orders/read'
import { moveOrder, recordEvent } from '../orders/states'
import { takeStock } from '../orders/stock'
import { HOLD_MS, openPayment } from '../payments/holds'
import { readPaymentTerms, requireKnownMethod, requirePaymentMethod } from '../payments/offers'
import { isOnline, type Provider, providerOf } from '../payments/provider'
import { orderSearchText } from '../search/search-text'
import { type AgreedQuote, requireAgreedQuote } from './agreed-quote'
import { requireSameOrder } from './idempotency-key'

export type Buyer = Pick<Session, 'shopperId' | 'user'>

async function writeLines(trx: Database, orderNumber: number, { items, quote }: AgreedQuote): Promise<void> {
  await trx.insertInto('order_lines').values(items.map((item, position) => ({
    order_number: orderNumber,
    position,
    variant_id: item.variantId,
    slug: item.slug,
    title: item.title,
    variant_title: item.variantTitle,
    sku: item.sku,
    picture: item.picture && JSON.stringify(item.picture),
    quantity: item.quantity,
    unit_price: item.unitPrice,
    discount: quote.lines[position]?.discount,
    tax: quote.lines[position]?.tax,
    took_stock: item.stockCounted ? 1 : 0,
  }))).execute()
}

function paymentColumns(method: string): Pick<OrderRow, 'payment_method'> & Partial<OrderRow> {
  if (method === 'none' || method === INVOICE) return { payment_method: method }
  return { payment_method: method, payment_state: 'open', payment_key: newToken(), hold_until: Date.now() + HOLD_MS }
}

async function writeOrder(
  trx: Database,
  providers: Provider[],
  buyer: Buyer,
  details: CheckoutDetails,
  key: string,
): Promise<OrderRow> {
  const { items, quote } = await requireAgreedQuote(trx, buyer.shopperId, details)
  const terms = await readPaymentTerms(trx, providers)
  const method = requirePaymentMethod(terms, details.paymentMethod, quote.total)
  await takeStock(trx, items)
  const recipient = { email: details.email, address: JSON.stringify(details.address), tracking: null }

  const order = await trx.insertInto('orders').values({
    token: newToken(),
    user_id: buyer.user?.id ?? null,
    shopper_id: buyer.shopperId,
    idempotency_key: key,
    status: 'awaiting_payment',
    ...recipient,
    search_text: orderSearchText(recipient),
    shipping_method: quote.shippingMethod?.name ?? null,
    ...paymentColumns(method),
    days_to_pay: terms.settings.daysToPay,
    discount_code: quote.code && !quote.code.refusal ? quote.code.code : null,
    currency: terms.currency,
    subtotal: quote.subtotal,
    discount: quote.discount,
    shipping: quote.shipping,
    tax: quote.tax,
    tax_included: quote.taxIncluded ? 1 : 0,
    total: quote.total,
    placed_at: Date.now(),
  }).returningAll().executeTakeFirstOrThrow()
  await writeLines(trx, order.number, { items, quote })
  if (order.discount_code) await recordUse(trx, order.number, order.discount_code)

  await deleteLines(trx, buyer.shopperId, items.map(item => item.variantId))
  await setCode(trx, buyer.shopperId, null)
  await forgetLeftOut(trx, buyer.shopperId, 'cart')
  if (buyer.user && details.saveAddress) await addAddressIfRoom(trx, buyer.shopperId, details.address)
  await recordEvent(trx, order.number, 'placed')
  // An order that is paid online is confirmed when its money arrives.
  if (!isOnline(order)) await queueOrderMail(trx, 'confirmation', order.number)
  return order.total ? order : moveOrder(trx, order, 'paid')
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
    return earlier ? requireSameOrder(earlier, details) : writeOrder(trx, providers, buyer, details, key)
  })
  const provider = row.payment_state === 'open' && !row.payment_url && providerOf(providers, row.payment_method)
  const order = await loadOrderDetails(db, provider && isOnline(row) ? await openPayment(db, provider, row) : row)
  return { order, redirectUrl: order.paymentUrl ?? orderPath(row) }
}
