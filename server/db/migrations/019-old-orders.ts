import type { Selectable } from 'kysely'
import * as v from 'valibot'
import { regionCode } from '#shared/regions'
import { percentOf, percentWithin, sum, toPartsPerMillion, toPercent } from '../../domain/pricing/rounding'
import { batches, groupBy } from '../batches'
import type { Database, Tables } from '../tables'

// Gives earlier orders what later ones are written with: their tax rates, their shipment and their refund.

type Order = Selectable<Tables['orders']>
type Line = Selectable<Tables['order_lines']>
type Event = Selectable<Tables['order_events']>

const Place = v.object({ country: v.string(), region: v.optional(v.string(), '') })
const Rates = v.object({ rates: v.optional(v.array(v.object({ ...Place.entries, percent: v.number() })), []) })
type Rate = v.InferOutput<typeof Rates>['rates'][number]

function shippingTaxOf(order: Order, lines: Line[]): number {
  return order.tax - sum(lines.map(line => line.tax))
}

/**
 * An order had one rate, which was not stored. This is the shop's rate for its address if that gives the same tax, and
 * otherwise the roundest percentage that does.
 */
function inferPercent(order: Order, lines: Line[], rates: Rate[]): number {
  const taxed = [
    ...lines.map(line => ({ base: line.unit_price * line.quantity - line.discount, tax: line.tax })),
    { base: order.shipping, tax: shippingTaxOf(order, lines) },
  ].filter(({ tax }) => tax)
  const net = sum(taxed.map(({ base }) => base)) - (order.tax_included ? order.tax : 0)
  const ratio = Math.min(100 * order.tax / (net || 1), 100)

  const { country, region } = v.parse(Place, JSON.parse(order.address))
  const ofAddress = rates.filter(rate => rate.country === country)
    .filter(rate => !rate.region || regionCode(country, rate.region) === regionCode(country, region))
    .sort((a, b) => b.region.length - a.region.length).map(rate => rate.percent)
  const rounded = [0, 1, 2, 3, 4].map(decimals => Number(ratio.toFixed(decimals)))
  const taxOn = order.tax_included ? percentWithin : percentOf
  return [...ofAddress, ...rounded].find(percent => taxed.every(({ base, tax }) => taxOn(base, percent) === tax))
    ?? Number(ratio.toFixed(2))
}

function refundShares(order: Order, lines: Line[], rate: number, wasShipped: boolean): object[] {
  const share = (variantId: number | null, quantity: number, base: number, tax: number): object => ({
    variantId,
    quantity,
    unshipped: wasShipped ? 0 : quantity,
    amount: base + (order.tax_included ? 0 : tax),
    tax,
    taxPercent: tax ? toPercent(rate) : 0,
  })
  return [
    ...lines.map(line =>
      share(line.variant_id, line.quantity, line.unit_price * line.quantity - line.discount, line.tax)),
    share(null, 0, order.shipping, shippingTaxOf(order, lines)),
  ]
}

async function completeBatch(db: Database, numbers: number[], rates: Rate[]): Promise<void> {
  const orders = await db.selectFrom('orders').selectAll().where('number', 'in', numbers).orderBy('number').execute()
  const linesOf = groupBy(
    await db.selectFrom('order_lines').selectAll().where('order_number', 'in', numbers).orderBy('position').execute(),
    line => line.order_number,
  )
  const eventsOf = groupBy(
    await db.selectFrom('order_events').selectAll().where('order_number', 'in', numbers).execute(),
    event => event.order_number,
  )
  const facts = orders.map((order) => {
    const lines = linesOf.get(order.number) ?? []
    const timeOf = (kind: Event['kind']): number | undefined =>
      eventsOf.get(order.number)?.find(event => event.kind === kind)?.happened_at
      ?? (order.status === kind ? order.placed_at : undefined)
    const rate = order.tax ? toPartsPerMillion(inferPercent(order, lines, rates)) : 0
    return { order, lines, rate, shippedAt: timeOf('shipped'), refundedAt: timeOf('refunded') }
  })

  for (const [rate, group] of groupBy(facts.filter(({ rate }) => rate), ({ rate }) => rate)) {
    await db.updateTable('order_lines').set({ tax_rate: rate })
      .where('order_number', 'in', group.map(({ order }) => order.number)).where('tax', '>', 0).execute()
    const onShipping = group.filter(({ order, lines }) => shippingTaxOf(order, lines)).map(({ order }) => order.number)
    if (!onShipping.length) continue
    await db.updateTable('orders').set({ shipping_tax_rate: rate }).where('number', 'in', onShipping).execute()
  }

  const shipments = facts.flatMap(({ order, lines, shippedAt }) => shippedAt === undefined
    ? []
    : {
        order_number: order.number,
        tracking: order.tracking,
        lines: JSON.stringify(lines.map(line => ({ variantId: line.variant_id, quantity: line.quantity }))),
        shipped_at: shippedAt,
      })
  if (shipments.length) await db.insertInto('shipments').values(shipments).execute()

  const refunds = facts.flatMap(({ order, lines, rate, shippedAt, refundedAt }) => refundedAt === undefined
    ? []
    : {
        order_number: order.number,
        shares: JSON.stringify(refundShares(order, lines, rate, shippedAt !== undefined)),
        amount: order.total,
        tax: order.tax,
        begun_at: refundedAt,
        made_at: refundedAt,
      })
  if (refunds.length) await db.insertInto('refunds').values(refunds).execute()
}

export async function completeOldOrders(db: Database): Promise<void> {
  const setting = await db.selectFrom('settings').select('value').where('name', '=', 'tax').executeTakeFirst()
  const { rates } = v.parse(Rates, JSON.parse(setting?.value ?? '{}'))
  const orders = await db.selectFrom('orders').select('number').orderBy('number').execute()
  for (const numbers of batches(orders.map(order => order.number))) await completeBatch(db, numbers, rates)
  await db.updateTable('orders').set(eb => ({ refunded: eb.ref('total') })).where('status', '=', 'refunded').execute()
}
