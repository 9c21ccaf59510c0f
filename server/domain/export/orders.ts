import type { Selectable } from 'kysely'
import { localTime } from '#shared/days'
import type { Address } from '#shared/schemas/address'
import { groupBy } from '../../db/batches'
import { readInBatches } from '../../db/keyset'
import type { Database, Tables } from '../../db/tables'
import { addressesOf } from '../orders/read'
import { toPercent } from '../pricing/rounding'
import { readSetting } from '../settings/stored-settings'
import { amountCell, BYTE_ORDER_MARK, type Cell, csvRow } from './csv'

type Order = Selectable<Tables['orders']>
type Line = Selectable<Tables['order_lines']>

/** A few milliseconds of work, which is how long a shopper's request may have to wait. */
const BATCH_SIZE = 50
const TOTALS = ['subtotal', 'discount', 'shipping', 'tax', 'total'] as const
const HEADERS = [
  'Order number', 'Placed at (UTC)', 'Status', 'Email', 'Currency', 'Subtotal', 'Discount', 'Shipping', 'Tax', 'Total',
  'Tax included', 'Discount code', 'Payment method', 'Shipping method', 'Tracking', 'Name', 'Address 1', 'Address 2',
  'City', 'Region', 'Postal code', 'Country', 'Line item name', 'Line item variant', 'Line item SKU',
  'Line item quantity', 'Line item price', 'Line item discount', 'Line item tax', 'Line item tax percent',
  'Placed at (shop time)', 'Time zone', 'Refunded', 'Phone', 'Company', 'Tax number', 'Billing address', 'Note',
]

/** In one order for every country, since programs read this. */
function addressCell({ name, line1, line2, city, region, postalCode, country }: Address): string {
  return [name, line1, line2, [city, region, postalCode].filter(Boolean).join(' '), country].filter(Boolean).join(', ')
}

function cellsOf(order: Order, line: Line, isFirst: boolean, timeZone: string): Cell[] {
  const { address, billingAddress } = addressesOf(order)
  const { name, line1, line2, city, region, postalCode, country } = address
  const money = (amount: number): Cell => amountCell(amount, order.currency)
  return [
    order.number, localTime(order.placed_at, 'UTC'), order.status, order.email, order.currency,
    // On the first line alone, so that the sum of a column counts each order once.
    ...TOTALS.map(total => isFirst ? money(order[total]) : null),
    order.tax_included ? 'TRUE' : 'FALSE', { code: order.discount_code }, order.payment_method, order.shipping_method,
    { code: order.tracking }, name, line1, line2, city, region, { code: postalCode }, country,
    line.title, line.variant_title, { code: line.sku }, line.quantity,
    money(line.unit_price), money(line.discount), money(line.tax), toPercent(line.tax_rate),
    localTime(order.placed_at, timeZone), timeZone, isFirst ? money(order.refunded) : null,
    { code: order.phone }, order.company, { code: order.tax_id },
    billingAddress && addressCell(billingAddress), order.note,
  ]
}

/** Streams every order as CSV, oldest first, with a row for each line. */
export async function* exportOrders(db: Database): AsyncGenerator<string> {
  const { timeZone } = await readSetting(db, 'orders')
  yield BYTE_ORDER_MARK + csvRow(HEADERS)
  const next = db.selectFrom('orders').selectAll().orderBy('number').limit(BATCH_SIZE)
  for await (const orders of readInBatches(after => next.where('number', '>', after).execute(), row => row.number)) {
    const numbers = orders.map(order => order.number)
    const lines = await db.selectFrom('order_lines').selectAll().where('order_number', 'in', numbers)
      .orderBy('position').execute()
    const linesOf = groupBy(lines, line => line.order_number)
    yield orders
      .flatMap(order => linesOf.get(order.number)?.map((line, index) => cellsOf(order, line, !index, timeZone)) ?? [])
      .map(csvRow).join('')
  }
}
