import { t } from '../../../language'
import { saysNo, type SquareField, type SquareRow } from './columns'
import type { Layout, Location } from './layout'

/** "No" as a quantity is how Square is told to stop counting. */
const NOT_COUNTED = /^(?:no?|none|n\/a|-)$/i

function isEnabled(row: SquareRow, { enabled }: Location): boolean {
  return !enabled || !saysNo(row, enabled)
}

/** False for a variation that is only stocked, such as the bottle behind a glass of wine, or that no location sells. */
export function isSold(row: SquareRow, { locations }: Layout): boolean {
  return !saysNo(row, 'sellable') && (!locations.length || locations.some(location => isEnabled(row, location)))
}

/** A new quantity replaces the current one, as it does in Square. Null if not counted, undefined if it does not say. */
function readQuantity(row: SquareRow, location: Location): number | null | undefined {
  const field = location.new && row.text(location.new) ? location.new : location.current
  if (!field) return undefined
  const text = row.text(field)
  return !text || NOT_COUNTED.test(text) ? null : row.measure(field, text)
}

/** The sum over the locations that sell the variation, or over all of them if none does. */
export function readStock(row: SquareRow, { locations }: Layout): number | null | undefined {
  const isEnabledSomewhere = locations.some(location => isEnabled(row, location))
  const quantities = locations.map((location) => {
    const quantity = readQuantity(row, location)
    if (!quantity || !isEnabledSomewhere || isEnabled(row, location)) return quantity
    row.warn(t('Stock at a location that does not sell the item was left out.'))
    return 0
  })
  const counts = quantities.filter(quantity => typeof quantity === 'number')
  if (!counts.length) return quantities.includes(null) ? null : undefined
  if (!counts.every(Number.isInteger)) row.warn(t('A quantity with decimals was rounded down.'))
  // Square counts to five decimals. Rounding to those keeps 0.1 + 0.2 + 0.7 from falling short of 1.
  return Math.floor(Number(counts.reduce((sum, count) => sum + count, 0).toFixed(5)))
}

/** A "variable" price is typed in at the till, so it is null here. */
function readAmount(row: SquareRow, field: SquareField): number | null | undefined {
  return /^variable\b/i.test(row.text(field) ?? '') ? null : row.roundedMoney(field)
}

/** The item's own price. Without one, it is the price that all its locations agree on, if they do. */
export function readPrice(row: SquareRow, field: SquareField, { locations }: Layout): number | null | undefined {
  const price = readAmount(row, field)
  const local = new Set(locations.flatMap(location =>
    location.price && isEnabled(row, location) ? readAmount(row, location.price) ?? [] : []))
  const [only] = local.size === 1 ? local : []
  if (typeof price !== 'number' && only !== undefined) {
    row.warn(t('The item has a price only at its locations, so that price was taken.'))
    return only
  }
  if ([...local].some(amount => amount !== price)) row.warn(t('Prices for single locations were left out.'))
  return price
}
