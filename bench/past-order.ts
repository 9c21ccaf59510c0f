import { createHash } from 'node:crypto'
import type { Insertable } from 'kysely'
import type { Tables } from '../server/db/tables'
import { percentOf, sum, toPartsPerMillion } from '../server/domain/pricing/rounding'
import { orderSearchText } from '../server/domain/search/search-text'
import { DAY_MS } from '../shared/days'
import type { OrderEventKind, OrderStatus } from '../shared/types/order'
import type { Buyer } from './buyers'
import { type Dice, seededDice } from './dice'

const TAX_PERCENT = 8
const SHIPPING = 495
const EVENTS: Record<OrderStatus, OrderEventKind[]> = {
  awaiting_payment: ['placed'],
  paid: ['placed', 'paid'],
  shipped: ['placed', 'paid', 'shipped'],
  cancelled: ['placed', 'cancelled'],
  refunded: ['placed', 'paid', 'shipped', 'refunded'],
}

type Row<Table extends keyof Tables> = Insertable<Tables[Table]>
export type Goods = Pick<Row<'order_lines'>, 'variant_id' | 'slug' | 'title' | 'sku' | 'picture' | 'unit_price'>

export interface Purchase {
  number: number
  placedAt: number
  buyer: Buyer
  userId: number | null
}

/** An invoice or a credit note. */
export interface PastDocument {
  kind: string
  order_number: number
  month: string
  total: number
  content: object
}

export interface PastOrder {
  order: Row<'orders'>
  lines: Row<'order_lines'>[]
  events: Row<'order_events'>[]
  shipments: Row<'shipments'>[]
  refunds: Row<'refunds'>[]
  mail: Row<'mail'>[]
  documents: PastDocument[]
}

function statusOf(dice: Dice, daysAgo: number): OrderStatus {
  const roll = dice(100)
  if (roll < 5) return 'cancelled'
  if (roll < 20 && daysAgo < 10) return 'awaiting_payment'
  if (daysAgo < 3) return 'paid'
  return roll < 97 ? 'shipped' : 'refunded'
}

function linesOf(dice: Dice, number: number, goods: Goods[]): (Row<'order_lines'> & { tax: number })[] {
  const first = dice(goods.length - 2)
  return goods.slice(first, first + 1 + dice(3)).map((item, position) => {
    const quantity = dice(4) ? 1 : 2
    const tax = percentOf(item.unit_price * quantity, TAX_PERCENT)
    return {
      order_number: number, position, variant_title: 'Moss / Small', quantity, took_stock: 1,
      tax, tax_rate: toPartsPerMillion(TAX_PERCENT), ...item,
    }
  })
}

function documentOf(kind: string, { number, placedAt, buyer }: Purchase, { order, lines }: PastOrder): PastDocument {
  const day = new Date(placedAt).toISOString().slice(0, 10)
  const content = {
    kind, issuedOn: day, paidOn: day, amends: null, orderNumber: number,
    seller: { name: 'Salt & Clay Ltd', address: '2 Kiln Lane\nPortland, OR 97201', taxId: '93-1234567' },
    buyer: { company: null, address: buyer.address, taxId: null }, deliveredTo: null, currency: order.currency,
    lines: lines.map(({ title, sku, quantity, unit_price }) => ({
      name: title, sku, quantity, unitPrice: unit_price * 100, discount: 0, net: unit_price * quantity,
      taxPercent: TAX_PERCENT,
    })),
    taxes: [{ percent: 0, net: SHIPPING, tax: 0 }, { percent: TAX_PERCENT, net: order.subtotal, tax: order.tax }],
    total: order.total, exemptionNote: null,
  }
  return { kind, order_number: number, month: day.slice(0, 7), total: order.total, content }
}

/** The rows that an order of that age has left. Most were paid online and shipped, and only recent ones are open. */
export function generateOrder(purchase: Purchase, goods: Goods[]): PastOrder {
  const { number, placedAt, buyer: { email, phone, address }, userId } = purchase
  const dice = seededDice(Math.imul(number, 2246822519))
  const daysAgo = (Date.now() - placedAt) / DAY_MS
  const status = statusOf(dice, daysAgo)
  const kinds = EVENTS[status]
  const lines = linesOf(dice, number, goods)
  const [subtotal, tax] = [sum(lines.map(line => line.unit_price * line.quantity)), sum(lines.map(line => line.tax))]
  const total = subtotal + SHIPPING + tax
  const token = createHash('sha256').update(String(number)).digest('base64url')
  const tracking = kinds.includes('shipped') ? `1Z${dice(1e8)}${dice(1e8)}` : null
  const searched = { email, phone, address: JSON.stringify(address), tracking }
  const online = kinds.includes('paid') && dice(5) > 0
  const units = lines.map(line => ({ variantId: line.variant_id, quantity: line.quantity }))
  const shares = lines.map(line => ({
    variantId: line.variant_id, quantity: line.quantity, unshipped: 0,
    amount: line.unit_price * line.quantity + line.tax, tax: line.tax, taxPercent: TAX_PERCENT,
  }))
  const order_number = number

  const past: PastOrder = {
    order: {
      number, token, status, subtotal, tax, total, user_id: userId, shopper_id: userId,
      idempotency_key: token.slice(0, 36), search_text: orderSearchText(searched), currency: 'USD', discount: 0,
      shipping: SHIPPING, shipping_method: 'Standard', refunded: status === 'refunded' ? total : 0, placed_at: placedAt,
      payment_method: online ? 'stripe' : 'invoice',
      payment_state: online ? status === 'refunded' ? 'refunded' : 'paid' : null,
      payment_key: online ? token : null,
      payment_reference: online ? `cs_${token}` : null,
      charge_reference: online ? `pi_${token.slice(0, 24)}` : null,
      payment_url: online ? `https://pay.example/c/pay/cs_${token}#${token.repeat(6)}` : null,
      ...searched,
    },
    lines,
    events: kinds.map((kind, step) => ({ order_number, kind, happened_at: placedAt + step * 60_000 })),
    shipments: tracking ? [{ order_number, tracking, lines: JSON.stringify(units), shipped_at: placedAt }] : [],
    refunds: status === 'refunded'
      ? [{ order_number, shares: JSON.stringify(shares), amount: total, tax, begun_at: placedAt, made_at: placedAt }]
      : [],
    // The queue forgets a mail after 30 days.
    mail: daysAgo < 29
      ? kinds.map(() => ({ order_number, kind: 'confirmation', status: 'sent', queued_at: placedAt, due_at: placedAt }))
      : [],
    documents: [],
  }
  if (kinds.includes('paid')) past.documents.push(documentOf('invoice', purchase, past))
  if (status === 'refunded') past.documents.push(documentOf('credit_note', purchase, past))
  return past
}
