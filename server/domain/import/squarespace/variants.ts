import type { Flag } from '../../../db/tables'
import { t } from '../../../language'
import type { VariantDraft, VariantFields } from '../drafts'
import { pricesOf } from '../fields'
import { readUnitlessWeight } from '../unitless-weight'
import type { SquarespaceRow } from './columns'

/** Squarespace keeps a sale price when its sale is switched off, so only "On Sale" says that it counts. */
function readPrices(row: SquarespaceRow): Partial<VariantFields> {
  const price = row.roundedMoney('price')
  const isOnSale = row.text('onSale') ? row.flag('onSale', 0) : undefined
  if (isOnSale === 0) return pricesOf(price, null)

  const sale = row.roundedMoney('salePrice')
  if (sale === undefined) return { price }
  if (!isOnSale) {
    if (sale && sale !== price) row.warn(t('A sale price was left out, since the column "On Sale" does not say "Yes".'))
    return pricesOf(price, null)
  }
  // An unused sale price is written as 0.00, which must not give the product away.
  if (!sale && price) row.warn(t('The variant is on sale, but has no sale price. Its regular price was taken.'))
  if (sale && price && sale > price) row.warn(t('The sale price is above the price, so the price was taken.'))
  return pricesOf(price, sale || null)
}

function readStock(row: SquarespaceRow, ships: Flag | undefined): number | null | undefined {
  if (/^(?:unlimited|∞)$/i.test(row.text('quantity') ?? '')) return null
  const count = row.count('quantity')
  if (count === null && ships !== 0) row.warn(t('The stock is blank, so the variant can be sold without limit.'))
  return count
}

/** `ships` is whether the product's type needs shipping. */
export function readVariant(
  row: SquarespaceRow,
  optionValues: string[] | undefined,
  ships: Flag | undefined,
): VariantDraft {
  const grams = readUnitlessWeight(row, 'weight')
  return {
    row: row.number,
    optionValues,
    keepsSale: row.text('salePrice') === undefined && row.flag('onSale', 1) !== 0,
    fields: {
      ...readPrices(row),
      sku: row.code('sku'),
      barcode: row.code('barcode'),
      stock: readStock(row, ships),
      grams: grams === null ? 0 : grams,
      requires_shipping: ships,
    },
  }
}
