import { formatDay, localDay, localTime } from '#shared/days'
import { formatMoney } from '#shared/money'
import { addressLines, totalRows } from '#shared/receipt'
import type { OrderLine, OrderView } from '#shared/types/order'
import type { Shop } from '#shared/types/shop'
import type { Database } from '../../db/tables'
import { type Block, receipt, type ReceiptItem, section } from '../mail/layout'
import { viewOrder } from '../orders/details'
import { type OrderRow, requireOrder } from '../orders/read'
import { readSetting } from '../settings/stored-settings'

// The parts that the mails to the buyer and to the merchant share.

/** An order, and the shop's ways of writing its amounts and dates. */
export interface MailedOrder {
  row: OrderRow
  order: OrderView
  money: (amount: number) => string
  day: (instant: number) => string
  moment: (instant: number) => string
}

export async function loadMailedOrder(db: Database, { locale }: Shop, number: number): Promise<MailedOrder> {
  const row = await requireOrder(db, number)
  const { timeZone } = await readSetting(db, 'orders')
  const day = (instant: number): string => formatDay(localDay(instant, timeZone), locale)
  return {
    row,
    order: await viewOrder(db, locale, row),
    money: amount => formatMoney(amount, row.currency, locale),
    day,
    moment: instant => `${day(instant)} at ${localTime(instant, timeZone).slice(11, 16)} (${timeZone})`,
  }
}

export function textSection(title: string, text: string | null | undefined): Block[] {
  return text ? [section(title, text.split(/\r?\n/))] : []
}

function toItem(line: OrderLine, money: MailedOrder['money']): ReceiptItem {
  const detail = [line.variantTitle, `${line.quantity} × ${money(line.unitPrice)}`].filter(Boolean).join(' · ')
  return { label: line.title, detail, amount: money(line.total) }
}

export function orderReceipt({ order, money }: MailedOrder): Block {
  return receipt(`Order ${order.number}`, order.lines.map(line => toItem(line, money)), totalRows(order, money))
}

export function deliveryBlocks({ order }: MailedOrder): Block[] {
  const { pickup, shippingMethod, address, countryName } = order
  if (pickup) return textSection('Where to pick it up', [pickup.place, pickup.hours].filter(Boolean).join('\n'))
  if (!shippingMethod) return []
  return [section(`Delivery: ${shippingMethod}`, addressLines({ ...address, country: countryName }))]
}

export function billingBlocks({ order }: MailedOrder): Block[] {
  const { company, billingAddress, billingCountryName, taxId } = order
  const address = billingAddress ? addressLines({ ...billingAddress, country: billingCountryName }) : []
  return textSection('Billing', [company, ...address, taxId && `Tax number: ${taxId}`].filter(Boolean).join('\n'))
}
