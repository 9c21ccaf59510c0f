import { INVOICE } from '#shared/payment-offers'
import type { CheckoutDetails } from '#shared/schemas/checkout'
import type { Database } from '../../db/tables'
import { currentLanguage, languageToKeep } from '../../language'
import { newToken } from '../accounts/tokens'
import type { CartItem } from '../cart/items'
import { originalOffer } from '../cart/translate-shipping'
import { recordUse } from '../discounts/uses'
import { queueOrderMail } from '../mail/queue'
import type { LineWording, OrderRow } from '../orders/read'
import { moveOrder, recordEvent } from '../orders/states'
import { takeStock } from '../orders/stock'
import { tellMerchant } from '../orders/tell-merchant'
import { HOLD_MS } from '../payments/holds'
import type { PaymentTerms } from '../payments/offers'
import { isOnline } from '../payments/provider'
import { toPartsPerMillion } from '../pricing/rounding'
import { orderSearchText } from '../search/search-text'
import { readSetting } from '../settings/stored-settings'
import type { AgreedQuote } from './agreed-quote'

export interface NewOrder extends AgreedQuote {
  details: CheckoutDetails
  terms: PaymentTerms
  /** `invoice`, a provider's id, or `none`. */
  method: string
  key: string
  userId: number | null
  /** Null for an order that the merchant enters, which comes from no cart. */
  shopperId: number | null
  /** The administrator who enters it. */
  actor?: string
}

type BuyerColumns = Pick<OrderRow, 'email' | 'address' | 'billing_address' | 'phone' | 'company' | 'tax_id' | 'note'>

export function buyerColumns(details: CheckoutDetails): BuyerColumns {
  // The schema gives every address the same keys in the same order.
  const address = JSON.stringify(details.address)
  const billing = JSON.stringify(details.billingAddress ?? details.address)
  return {
    email: details.email,
    address,
    billing_address: billing === address ? null : billing,
    phone: details.phone || null,
    company: details.company || null,
    tax_id: details.taxId || null,
    note: details.note || null,
  }
}

function wordingOf({ title, variantTitle, lang }: CartItem): LineWording {
  return { title, variantTitle, lang: lang ?? currentLanguage().code }
}

type ShippingColumns = Pick<OrderRow, 'shipping_method' | 'shipping_method_translation' | 'pickup'>

/** The merchant's own words, and beside them the method's name as the buyer read it. */
async function shippingColumns(trx: Database, { details, quote }: NewOrder): Promise<ShippingColumns> {
  const offer = quote.shippingMethod
  const original = offer && languageToKeep()
    ? originalOffer(await readSetting(trx, 'shipping'), details.address.country, offer.id)
    : offer
  return {
    shipping_method: original?.name ?? null,
    shipping_method_translation: offer && offer.name !== original?.name ? offer.name : null,
    pickup: original?.pickup ? JSON.stringify(original.pickup) : null,
  }
}

async function writeLines(trx: Database, orderNumber: number, { items, quote }: AgreedQuote): Promise<void> {
  await trx.insertInto('order_lines').values(items.map((item, position) => ({
    order_number: orderNumber,
    position,
    variant_id: item.variantId,
    slug: item.slug,
    title: (item.original ?? item).title,
    variant_title: (item.original ?? item).variantTitle,
    translation: item.original && JSON.stringify(wordingOf(item)),
    sku: item.sku,
    picture: item.picture && JSON.stringify(item.picture),
    quantity: item.quantity,
    unit_price: quote.lines[position]?.unitPrice ?? item.unitPrice,
    discount: quote.lines[position]?.discount,
    tax: quote.lines[position]?.tax,
    tax_rate: toPartsPerMillion(quote.lines[position]?.taxPercent ?? 0),
    took_stock: item.stockCounted ? 1 : 0,
  }))).execute()
}

function paymentColumns(method: string): Pick<OrderRow, 'payment_method'> & Partial<OrderRow> {
  if (method === 'none' || method === INVOICE) return { payment_method: method }
  return { payment_method: method, payment_state: 'open', payment_key: newToken(), hold_until: Date.now() + HOLD_MS }
}

/** Takes the stock and writes the order, with its mails. */
export async function writeOrder(trx: Database, newOrder: NewOrder): Promise<OrderRow> {
  const { items, quote, terms, actor } = newOrder
  await takeStock(trx, items)
  const buyer = buyerColumns(newOrder.details)
  const { withdrawalDays, notify } = await readSetting(trx, 'orders')

  const order = await trx.insertInto('orders').values({
    token: newToken(),
    user_id: newOrder.userId,
    shopper_id: newOrder.shopperId,
    idempotency_key: newOrder.key,
    status: 'awaiting_payment',
    ...buyer,
    search_text: orderSearchText({ ...buyer, tracking: null }),
    language: languageToKeep(),
    ...await shippingColumns(trx, newOrder),
    ...paymentColumns(newOrder.method),
    days_to_pay: terms.settings.daysToPay,
    withdrawal_days: withdrawalDays,
    discount_code: quote.code && !quote.code.refusal ? quote.code.code : null,
    currency: terms.currency,
    subtotal: quote.subtotal,
    discount: quote.discount,
    shipping: quote.shipping,
    shipping_tax_rate: toPartsPerMillion(quote.shippingTaxPercent),
    tax: quote.tax,
    tax_included: quote.taxIncluded ? 1 : 0,
    total: quote.total,
    placed_at: Date.now(),
  }).returningAll().executeTakeFirstOrThrow()
  await writeLines(trx, order.number, newOrder)
  if (order.discount_code) await recordUse(trx, order.number, order.discount_code)

  await recordEvent(trx, order.number, 'placed', { actor })
  // An order that is paid online is announced when its money arrives.
  if (!isOnline(order)) {
    await queueOrderMail(trx, 'confirmation', order.number)
    if (notify.length) await tellMerchant(trx, 'new_order', order.number)
  }
  return order.total ? order : moveOrder(trx, order, 'paid')
}
