import { addressLines } from '#shared/address-lines'
import { formatDay, localDay, localTime } from '#shared/days'
import { formatMoney } from '#shared/money'
import { totalRows } from '#shared/receipt'
import type { OrderLine, OrderView } from '#shared/types/order'
import type { Shop } from '#shared/types/shop'
import type { Database } from '../../db/tables'
import { t } from '../../language'
import { type Block, receipt, type ReceiptItem, section } from '../mail/layout'
import { viewOrder } from '../orders/details'
import { type EventRow, type OrderRow, requireOrder } from '../orders/read'
import { readSetting } from '../settings/stored-settings'

// The parts that the mails to the buyer and to the merchant share.

/** An order, and the shop's ways of writing its amounts and dates. */
export interface MailedOrder {
  row: OrderRow
  order: OrderView
  locale: string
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
    locale,
    money: amount => formatMoney(amount, row.currency, locale),
    day,
    moment: instant => t('{date} at {time} ({timeZone})', {
      date: day(instant), time: localTime(instant, timeZone).slice(11, 16), timeZone,
    }),
  }
}

export function textSection(title: string, text: string | null | undefined): Block[] {
  return text ? [section(title, text.split(/\r?\n/))] : []
}

export function describeWithdrawal({ order, moment }: MailedOrder, event: EventRow): string {
  return t('On {dateAndTime}, {name} withdrew from order {number}.', {
    dateAndTime: moment(event.happened_at), name: order.address.name, number: order.number,
  })
}

function toItem(line: OrderLine, money: MailedOrder['money']): ReceiptItem {
  const detail = [line.variantTitle, `${line.quantity} × ${money(line.unitPrice)}`].filter(Boolean).join(' · ')
  return { label: line.title, detail, amount: money(line.total) }
}

export function orderReceipt({ order, locale, money }: MailedOrder): Block {
  const items = order.lines.map(line => toItem(line, money))
  return receipt(t('Order {number}', { number: order.number }), items, totalRows(order, money, t, locale))
}

export function deliveryBlocks({ order }: MailedOrder): Block[] {
  const { pickup, shippingMethod, address, countryName } = order
  if (pickup) return textSection(t('Where to pick it up'), [pickup.place, pickup.hours].filter(Boolean).join('\n'))
  if (!shippingMethod) return []
  return [section(t('Delivery: {method}', { method: shippingMethod }), addressLines(address, countryName))]
}

export function billingBlocks({ order }: MailedOrder): Block[] {
  const { company, billingAddress, billingCountryName, taxId } = order
  const address = billingAddress ? addressLines(billingAddress, billingCountryName) : []
  const lines = [company, ...address, taxId && t('Tax number: {taxId}', { taxId })]
  return textSection(t('Billing'), lines.filter(Boolean).join('\n'))
}
