import { MAX_PRICE } from '#shared/limits'
import { t } from '../../../language'
import { fractionOf } from '../../pricing/rounding'
import type { VariantFields } from '../drafts'
import { pricesOf } from '../fields'
import { roundToMinorUnits } from '../numbers'
import { quoted } from '../report'
import type { WixField, WixRow } from './columns'

type Amount = number | null | undefined
type Prices = Partial<Pick<VariantFields, 'price' | 'compare_at_price'>>

export const NOT_FOR_SALE: Prices = { price: null, compare_at_price: null }

/** A percentage can have many decimals, if it was worked out from a sale price. This keeps nine. */
const PARTS_IN_PERCENT = 1e9

/** From ten million on, the classic file writes an amount as `1.25E7`. Undefined for any other text. */
function readLargeAmount(row: WixRow, field: WixField): number | undefined {
  const text = row.text(field) ?? ''
  const amount = roundToMinorUnits(Number(text), row.currency)
  return /^-?\d\.\d+E\d$/.test(text) && Math.abs(amount) <= MAX_PRICE ? amount : undefined
}

export function readAmount(row: WixRow, field: WixField): Amount {
  const large = readLargeAmount(row, field)
  return large && large > 0 ? large : row.roundedMoney(field)
}

/** An amount that is added to a price or taken off it. It may be below zero. */
function readDifference(row: WixRow, field: WixField): number {
  const text = row.text(field) ?? ''
  if (!/^[-+−]|e-/i.test(text)) return readAmount(row, field) ?? 0
  return readLargeAmount(row, field) ?? roundToMinorUnits(row.measure(field, text.replace(/^\+/, '')), row.currency)
}

/** The price after the row's discount, rounded half up. Null if it has none, and below zero if it is too large. */
function discounted(row: WixRow, price: number): Amount {
  const text = row.text('discountValue')
  if (!text) return text === undefined ? undefined : null
  const mode = row.text('discountMode')?.toUpperCase() || (text.endsWith('%') ? 'PERCENT' : '')
  if (mode === 'AMOUNT') return price - readDifference(row, 'discountValue')
  const percent = row.measure('discountValue', text.replace('%', '').trim(), text.includes(',') ? ',' : '.')
  if (!percent || mode === 'NONE') return null
  if (!/^PERCENT(?:AGE)?$/.test(mode)) {
    throw row.bad('discountMode', t('{value} is neither "PERCENT" nor "AMOUNT".', { value: quoted(mode) }))
  }
  return percent > 100 ? -1 : fractionOf(price, Math.round((100 - percent) * PARTS_IN_PERCENT), 100 * PARTS_IN_PERCENT)
}

/** A classic variant has a surcharge on its product's price. A newer one has a price of its own. */
function readListPrice(row: WixRow, lead: WixRow): Amount {
  const own = readAmount(row, 'price')
  if (row === lead) return own
  const [base, surcharge] = [readAmount(lead, 'price'), readDifference(row, 'surcharge')]
  return typeof base === 'number' && surcharge ? base + surcharge : own ?? base
}

/** A product without variant rows is its own `row`. The discount is taken off the price with its surcharge. */
export function readPrices(row: WixRow, lead: WixRow): Prices {
  if (row === lead && readDifference(lead, 'surcharge')) {
    row.warn(t('A surcharge on a product’s own row was left out, as it is in Wix.'))
  }
  const price = readListPrice(row, lead)
  if (price === null) return NOT_FOR_SALE
  if (price === undefined) {
    if (/[1-9]/.test(`${row.text('surcharge')}${lead.text('discountValue')}`)) {
      row.warn(t('The file has no price column, so surcharges and discounts were left out.'))
    }
    return {}
  }
  const sale = price < 0 ? price : discounted(/[1-9]/.test(row.text('discountValue') ?? '') ? row : lead, price)
  if (price > MAX_PRICE || Number(sale) < 0 || Number(sale) > price) {
    row.warn(t('The surcharge or the discount gives an impossible price. Check them.'))
    return NOT_FOR_SALE
  }
  const former = readAmount(row.text('price') || row.text('compareAtPrice') ? row : lead, 'compareAtPrice')
  if (former && former > price) return pricesOf(former, sale ?? price)
  return pricesOf(price, sale === undefined && former !== undefined ? null : sale)
}
