import type { Pickup } from '#shared/schemas/rates'
import type { Order, OrderEvent, OrderView } from '#shared/types/order'
import type { Database } from '../../db/tables'
import { currentLanguage } from '../../language'
import { callExtensions } from '../../shop-extensions'
import { translatePickup } from '../cart/translate-shipping'
import { sumByRate } from '../pricing/tax'
import { readSetting } from '../settings/stored-settings'
import { loadTexts } from '../translations/phrases'
import { readsTranslations } from '../translations/wording'
import { isMade, lineRowsOf, paidShares, refundsOf, shipmentsOf } from './parts'
import { addressesOf, type EventRow, eventsOf, opensByToken, type OrderRow, toLine, toSummary } from './read'
import { withdrawalOf } from './withdrawal'

// An order as the API gives it to its buyer.

/** The buyer sees neither the private events, nor who did what. */
function toHistory({ kind, happened_at }: EventRow): OrderEvent[] {
  const isPrivate = kind === 'note' || kind === 'mail_resent' || kind === 'reminded' || kind === 'refund_refused'
  return isPrivate ? [] : [{ kind, at: new Date(happened_at).toISOString() }]
}

async function loadFulfilment(
  db: Database,
  order: OrderRow,
): Promise<Pick<Order, 'shipments' | 'refunds' | 'documents'>> {
  // An unpaid order has none of these, which saves every checkout three queries.
  if (order.status === 'awaiting_payment') return { shipments: [], refunds: [], documents: [] }
  const path = `/orders/${await opensByToken(db, order) ? order.token : order.number}`
  return {
    shipments: (await shipmentsOf(db, order.number)).map(({ tracking, lines }) => ({ tracking, lines })),
    refunds: (await refundsOf(db, order.number)).filter(isMade).map(({ amount, tax }) => ({ amount, tax })),
    documents: (await callExtensions(extension => extension.orderDocuments?.(db, order.number, path))).flat(),
  }
}

export async function loadOrderDetails(db: Database, order: OrderRow): Promise<Order> {
  const events = await eventsOf(db, order.number)
  const lines = await lineRowsOf(db, order.number)
  const terms = order.status === 'awaiting_payment' && !order.payment_state ? await readSetting(db, 'payment') : null
  const pickup = order.pickup === null ? null : JSON.parse(order.pickup) as Pickup
  const wordingOf = await loadTexts(db, [terms?.instructions ?? '', pickup?.place ?? '', pickup?.hours ?? ''])
  const isBuyersLanguage = readsTranslations() || currentLanguage().words === order.language
  return {
    ...toSummary(order),
    ...order.language && { language: order.language },
    email: order.email,
    phone: order.phone,
    ...addressesOf(order),
    company: order.company,
    taxId: order.tax_id,
    note: order.note,
    shippingMethod: (isBuyersLanguage ? order.shipping_method_translation : null) ?? order.shipping_method,
    pickup: pickup && translatePickup(pickup, wordingOf),
    paymentMethod: order.payment_method,
    paymentState: order.payment_state,
    paymentUrl: order.payment_state === 'open' ? order.payment_url : null,
    instructions: wordingOf(terms?.instructions ?? '').text || null,
    daysToPay: terms && order.days_to_pay,
    tracking: order.tracking,
    discountCode: order.discount_code,
    subtotal: order.subtotal,
    discount: order.discount,
    shipping: order.shipping,
    tax: order.tax,
    taxIncluded: Boolean(order.tax_included),
    taxes: sumByRate(paidShares(order, lines)),
    refunded: order.refunded,
    lines: lines.map(toLine),
    history: events.flatMap(toHistory),
    withdrawal: await withdrawalOf(db, order),
    ...await loadFulfilment(db, order),
  }
}

// By locale. Creating one is slow, and every mail names a country.
const countryNames = new Map<string, Intl.DisplayNames>()

export function countryName(country: string, locale: string): string {
  const names = countryNames.get(locale) ?? new Intl.DisplayNames(locale, { type: 'region' })
  countryNames.set(locale, names)
  return names.of(country) ?? country
}

export async function viewOrder(db: Database, locale: string, row: OrderRow): Promise<OrderView> {
  const order = await loadOrderDetails(db, row)
  return {
    ...order,
    countryName: countryName(order.address.country, locale),
    billingCountryName: countryName((order.billingAddress ?? order.address).country, locale),
  }
}
