import type { Selectable } from 'kysely'
import type { OrderShipment, Units } from '#shared/types/order'
import type { Database, Tables } from '../../db/tables'
import { sum, toPercent } from '../pricing/rounding'
import type { TaxedAmount } from '../pricing/tax'

// An order in parts: what each line and the shipping cost, and what has been shipped and refunded of them.

export type LineRow = Selectable<Tables['order_lines']>
export type RefundRow = Selectable<Tables['refunds']>
type Totals = Pick<Selectable<Tables['orders']>, 'shipping' | 'shipping_tax_rate' | 'tax' | 'tax_included'>

/** Money that belongs to one line, or to the shipping, whose `variantId` is null and whose `quantity` is 0. */
export interface Share extends TaxedAmount {
  variantId: number | null
  quantity: number
}

export interface RefundShare extends Share {
  /** How many of its units had not been shipped, and so never will be. */
  unshipped: number
}

export interface StoredShipment extends OrderShipment {
  id: number
}

export function lineRowsOf(db: Database, number: number): Promise<LineRow[]> {
  return db.selectFrom('order_lines').selectAll().where('order_number', '=', number).orderBy('position').execute()
}

/** What the buyer paid for each line, after its discount and with its tax, and last for the shipping. */
export function paidShares(order: Totals, lines: LineRow[]): Share[] {
  const share = (variantId: number | null, quantity: number, price: number, tax: number, rate: number): Share =>
    ({ variantId, quantity, amount: price + (order.tax_included ? 0 : tax), tax, taxPercent: toPercent(rate) })
  return [
    ...lines.map(({ variant_id, quantity, unit_price, discount, tax, tax_rate }) =>
      share(variant_id, quantity, unit_price * quantity - discount, tax, tax_rate)),
    share(null, 0, order.shipping, order.tax - sum(lines.map(line => line.tax)), order.shipping_tax_rate),
  ]
}

export async function shipmentsOf(db: Database, number: number): Promise<StoredShipment[]> {
  const rows = await db.selectFrom('shipments').selectAll().where('order_number', '=', number).orderBy('id').execute()
  return rows.map(({ id, tracking, lines }) => ({ id, tracking, lines: JSON.parse(lines) as Units[] }))
}

/** Oldest first, with the one that the provider has yet to confirm, if there is one. */
export function refundsOf(db: Database, number: number): Promise<RefundRow[]> {
  return db.selectFrom('refunds').selectAll().where('order_number', '=', number).orderBy('id').execute()
}

export function isMade(refund: RefundRow): boolean {
  return refund.made_at !== null
}

export function sharesOf(refund: RefundRow): RefundShare[] {
  return JSON.parse(refund.shares) as RefundShare[]
}

export function unitsOf(shares: Share[]): Units[] {
  return shares.flatMap(({ variantId, quantity }) => variantId && quantity ? { variantId, quantity } : [])
}

/** A share that was paid, with what is left of it. */
export interface Balance {
  paid: Share
  /** Not yet refunded. */
  left: Share
  /** Units that are neither shipped nor refunded. */
  toShip: number
}

export function balancesOf(paid: Share[], shipments: OrderShipment[], refunded: RefundShare[]): Balance[] {
  const shipped = shipments.flatMap(shipment => shipment.lines)
  return paid.map((share) => {
    const own = refunded.filter(({ variantId }) => variantId === share.variantId)
    const refundedOf = (key: 'quantity' | 'amount' | 'tax' | 'unshipped'): number => sum(own.map(part => part[key]))
    const sent = sum(shipped.filter(({ variantId }) => variantId === share.variantId).map(line => line.quantity))
    const left = {
      ...share,
      quantity: share.quantity - refundedOf('quantity'),
      amount: share.amount - refundedOf('amount'),
      tax: share.tax - refundedOf('tax'),
    }
    return { paid: share, left, toShip: share.quantity - sent - refundedOf('unshipped') }
  })
}

/** An unconfirmed refund counts as made, unless `counts` leaves it out. */
export async function loadBalances(
  db: Database,
  order: Totals & { number: number },
  counts: (refund: RefundRow) => boolean = () => true,
): Promise<Balance[]> {
  const paid = paidShares(order, await lineRowsOf(db, order.number))
  const refunds = (await refundsOf(db, order.number)).filter(counts)
  return balancesOf(paid, await shipmentsOf(db, order.number), refunds.flatMap(sharesOf))
}

export function unitsToShip(balances: Balance[]): Units[] {
  return unitsOf(balances.map(({ paid, toShip }) => ({ ...paid, quantity: toShip })))
}
