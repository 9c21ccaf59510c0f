import type { Database } from '#server/db/tables'
import { loadItems } from '#server/domain/cart/items'
import { shipmentsOf } from '#server/domain/orders/parts'
import { addressesOf, linesOf, type OrderRow } from '#server/domain/orders/read'
import { changeOrder, recordEvent, updateOrder } from '#server/domain/orders/states'
import { type Discount, quote } from '#server/domain/pricing/quote'
import { lacksRegion } from '#server/domain/pricing/tax'
import { orderSearchText } from '#server/domain/search/search-text'
import { readSetting } from '#server/domain/settings/stored-settings'
import { t } from '#server/language'
import { messageLocale, moneyInMessage } from '#server/message-locale'
import { addressLines } from '#shared/address-lines'
import { ShopError } from '#shared/errors'
import { msg } from '#shared/messages'
import { formatNumber } from '#shared/numbers'
import type { Address } from '#shared/schemas/address'
import type { Quote } from '#shared/types/quote'
import type { Correction } from '#layers/admin/shared/orders'

type Outcome = Omit<Quote, 'code'> | null

/** Returns a function that prices the order's lines at an address, by today's rules. Null if it cannot go there. */
async function repricer(db: Database, order: OrderRow): Promise<(address: Address, withShipping: boolean) => Outcome> {
  const lines = await linesOf(db, order.number)
  const items = (await loadItems(db, lines))
    .map((item, index) => ({ ...item, unitPrice: lines[index]?.unitPrice ?? 0 }))
  const discount: Discount = { kind: 'amount', amount: order.discount }
  // The order's prices stay as they are, so no tax is taken out of them.
  const tax = { ...await readSetting(db, 'tax'), netAbroad: false }
  const shipping = await readSetting(db, 'shipping')
  const shippingMethod = order.shipping_method?.toLowerCase() ?? ''
  return (address, withShipping) => {
    try {
      return quote(items, discount, { address, shippingMethod, tax, shipping: withShipping ? shipping : { zones: [] } })
    }
    catch (error) {
      if (error instanceof ShopError) return null
      throw error
    }
  }
}

/** Each line's rate, and that of the shipping if the buyer paid for any. */
function percentsOf(order: OrderRow, outcome: Outcome): number[] {
  if (!outcome) return []
  return [...outcome.lines.map(line => line.taxPercent), ...order.shipping ? [outcome.shippingTaxPercent] : []]
}

function inWords(percents: number[]): string {
  const [lowest = '', ...others] = [...new Set(percents)].sort((a, b) => a - b)
    .map(percent => t('{percent}%', { percent: formatNumber(percent, messageLocale()) }))
  return others.reduce((first, second) => t('{first} and {second}', { first, second }), lowest)
}

/** How tax and shipping would differ at another address. Both sides use today's rules, so only the address counts. */
export async function warnOfAddress(db: Database, order: OrderRow, address: Address | undefined): Promise<string[]> {
  if (!address || JSON.stringify(address) === order.address) return []
  const priceAt = await repricer(db, order)
  const old = addressesOf(order).address
  const [before, after] = [priceAt(old, true), priceAt(address, true)]
  const [taxBefore, taxAfter] = before && after ? [before, after] : [priceAt(old, false), priceAt(address, false)]
  const money = (amount: number): string => moneyInMessage(amount, order.currency)

  const warnings: string[] = []
  if (lacksRegion(await readSetting(db, 'tax'), address)) {
    warnings.push(t('Tax in this country depends on the region, and the address names none that the shop knows.'))
  }
  const [oldPercents, newPercents] = [percentsOf(order, taxBefore), percentsOf(order, taxAfter)]
  if (taxAfter && oldPercents.join() !== newPercents.join()) {
    warnings.push(t('The tax would be {newRates} at this address, and not {oldRates}: {newTax} in place of {oldTax}.', {
      newRates: inWords(newPercents),
      oldRates: inWords(oldPercents),
      newTax: money(taxAfter.tax),
      oldTax: money(order.tax),
    }))
  }
  if (!after) warnings.push(t('Your shipping rules do not cover this address.'))
  else if (before && before.shippingMethod?.id !== after.shippingMethod?.id) {
    const method = order.shipping_method ?? before.shippingMethod?.name ?? ''
    warnings.push(t('The shipping method {method} is not offered at this address.', { method }))
  }
  else if (before && before.shipping !== after.shipping) {
    warnings.push(t('Shipping would cost {newPrice} to this address, and not {oldPrice}.', {
      newPrice: money(after.shipping),
      oldPrice: money(before.shipping),
    }))
  }
  return warnings
}

function inOneLine(address: Address): string {
  return addressLines(address).join(', ')
}

function describeChange(message: string, before: string, after: string): string[] {
  return before === after ? [] : [t(message, { before, after })]
}

/** Never changes what the buyer pays. The warnings say where a new order would cost something else. */
export function correctOrder(
  db: Database,
  number: number,
  { email, address, phone }: Correction,
  actor: string,
): Promise<{ order: OrderRow, warnings: string[] }> {
  return changeOrder(db, number, async (trx, order) => {
    const columns = {
      email: email ?? order.email,
      address: address ? JSON.stringify(address) : order.address,
      phone: phone === undefined ? order.phone : phone || null,
    }
    const [oldAddress, newAddress] = [addressesOf(order).address, address ?? addressesOf(order).address]
    const none = t('none', { context: 'phone number' })
    const changes = [
      ...describeChange(msg('Email: {before} → {after}'), order.email, columns.email),
      ...describeChange(msg('Address: {before} → {after}'), inOneLine(oldAddress), inOneLine(newAddress)),
      ...describeChange(msg('Phone: {before} → {after}'), order.phone ?? none, columns.phone ?? none),
    ]
    if (!changes.length) return { order, warnings: [] }

    const warnings = await warnOfAddress(trx, order, address)
    await recordEvent(trx, number, 'corrected', { actor, detail: [...changes, ...warnings].join('\n') })
    const search_text = orderSearchText({ ...order, ...columns }, await shipmentsOf(trx, number))
    return { order: await updateOrder(trx, number, { ...columns, search_text }), warnings }
  })
}

export function addNote(db: Database, number: number, text: string, actor: string): Promise<OrderRow> {
  return changeOrder(db, number, async (trx, order) => {
    await recordEvent(trx, number, 'note', { actor, detail: text })
    return order
  })
}
