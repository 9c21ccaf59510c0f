import { pricesNow } from '#server/domain/catalog/display'
import type { Period } from '#server/domain/pricing/sales'
import { type BaseUnit, readContents } from '#shared/contents'
import { DAY_MS } from '#shared/days'
import { reducedFrom } from '#shared/from-price'
import { toDecimal } from '#shared/money'
import type { FeedVariant } from './variants'
import { element } from './xml'

/** Google has no millimetres. */
const SMALL_UNITS: Record<BaseUnit, [unit: string, millionths: number]> = {
  kg: ['g', 1000],
  l: ['ml', 1000],
  m: ['cm', 10_000],
}

function toMinute(instant: number): string {
  return `${new Date(instant).toISOString().slice(0, 16)}Z`
}

/** Google wants both ends. A sale without an end needs no dates, and one without a start has begun by yesterday. */
function datesOf(sale: Period | null): string | undefined {
  if (!sale?.endsAt) return undefined
  const [start, end] = [toMinute(sale.startsAt ?? Date.now() - DAY_MS), toMinute(sale.endsAt)]
  return start < end ? `${start}/${end}` : undefined
}

function unitPricingElements(contents: string): string {
  const measure = contents ? readContents(contents) : null
  if (!measure) return ''
  const [unit, millionths] = SMALL_UNITS[measure.per]
  return element('g:unit_pricing_measure', `${measure.millionths / millionths}${unit}`)
    + element('g:unit_pricing_base_measure', `1${measure.per}`)
}

/** The prices that the product's page shows. Empty if the variant has none, or is free, which Google refuses. */
export function priceElements({ row, sale }: FeedVariant, currency: string): string {
  const prices = pricesNow(row)
  if (!prices.price) return ''
  const money = (amount: number): string => `${toDecimal(amount, currency)} ${currency}`
  const was = reducedFrom(prices)
  const reduction = was
    ? element('g:sale_price', money(prices.price)) + element('g:sale_price_effective_date', datesOf(sale))
    : ''
  return element('g:price', money(was ?? prices.price)) + reduction + unitPricingElements(row.contents)
}
