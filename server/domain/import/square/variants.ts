import type { Flag } from '../../../db/tables'
import { t } from '../../../language'
import type { VariantDraft, VariantFields } from '../drafts'
import { pricesOf } from '../fields'
import { readGrams } from '../weights'
import { saysNo, saysYes, type SquareRow } from './columns'
import type { Layout } from './layout'
import { isSold, readPrice, readStock } from './locations'
import type { Variation } from './options'

function readTaxable(row: SquareRow, { taxes }: Layout): Flag | undefined {
  if (taxes.some(field => saysYes(row, field))) return 1
  if (!taxes.length || !taxes.every(field => saysNo(row, field))) return undefined
  row.warn(t('Square charged no tax on the item, so the shop charges none either.'))
  return 0
}

function readPrices({ row, price: field }: Variation, layout: Layout): Partial<VariantFields> {
  const price = readPrice(row, field, layout)
  const written = row.roundedMoney('salePrice')
  // A sale price of 0 means no sale, and a variable price has nothing to be taken off.
  const sale = written === undefined || (written && price !== null) ? written : null
  if (sale && price && sale > price) row.warn(t('The sale price is above the price, so the price was taken.'))
  if (row.text('unit')) row.warn(t('Square sold the item by weight or measure. The shop sells whole units of it.'))
  return pricesOf(price, sale)
}

/** `isItemSold` is false if no variation was sold. The product is hidden then, so its variants keep their prices. */
export function readVariant(variation: Variation, layout: Layout, isItemSold: boolean): VariantDraft {
  const { row } = variation
  const grams = readGrams(row, 'weight', '.')
  const isOffSale = isItemSold && !isSold(row, layout)
  if (isOffSale) row.warn(t('A variation that is switched off was taken without its price.'))
  return {
    row: row.number,
    optionValues: undefined,
    keepsSale: !isOffSale && row.text('salePrice') === undefined,
    keepsSaleDates: !isOffSale && Boolean(row.text('salePrice')),
    fields: {
      ...isOffSale ? pricesOf(null, null) : readPrices(variation, layout),
      sku: row.code(variation.sku),
      barcode: row.code('barcode'),
      cost: row.roundedMoney('cost'),
      stock: readStock(row, layout),
      grams: grams === null ? 0 : grams,
      taxable: readTaxable(row, layout),
    },
  }
}
