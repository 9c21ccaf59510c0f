import { t } from '../../../language'
import { splitImages } from '../cells'
import type { VariantDraft, VariantFields } from '../drafts'
import { pricesOf, readContentsCell } from '../fields'
import { quoted } from '../report'
import { readGrams } from '../weights'
import type { SheetField, SheetRow } from './columns'

export function imagesIn(row: SheetRow): string[] | undefined {
  const fields = row.fields.filter(field => /^image\d/.test(field))
  return fields.length ? fields.flatMap(field => splitImages(row.text(field) ?? '')) : undefined
}

/** Sheets write a dash for an amount that does not apply. */
function optionalAmount(row: SheetRow, field: SheetField): number | null | undefined {
  return /^(?:\p{Sc}? *[-–—]|n\/?a|none)$/iu.test(row.text(field) ?? '') ? null : row.money(field)
}

function readPrices(row: SheetRow): Partial<VariantFields> {
  const price = row.money('price')
  const regular = row.money('regularPrice')
  const former = optionalAmount(row, 'compareAtPrice')
  const written = optionalAmount(row, 'salePrice')
  // Sheets often fill an unused sale price with 0, which must not give the product away.
  const sale = written === 0 ? null : written
  const prices = pricesOf(price === undefined ? regular : price ?? regular ?? null, sale)
  if (sale && sale > Number(prices.price)) row.warn(t('The sale price is above the price, so the price was taken.'))
  const others = [prices.compare_at_price, former, price === undefined ? undefined : regular]
  return { ...prices, compare_at_price: others.find(Boolean) ?? others.find(amount => amount !== undefined) }
}

/** The column may hold counts, or only say whether there are any. */
function readStock(row: SheetRow): number | null | undefined {
  const text = row.text('quantity') ?? ''
  if (/^(?:yes|y|true|in.?stock|available|unlimited)$/i.test(text)) return null
  return /^(?:no|n|false|out.?of.?stock|sold.?out|unavailable)$/i.test(text) ? 0 : row.count('quantity')
}

function readOptionValue(row: SheetRow, field: SheetField): string {
  const value = row.line(field)
  if (!value) {
    const option = quoted(row.header(field) ?? '')
    throw row.bad(field, t('The product\'s other rows have a {option}, so this needs one.', { option }))
  }
  if (/, |\|/.test(value)) {
    row.warn(t('An option that lists several values was taken as one. Give each variant its own row.'))
  }
  return value
}

export function readVariant(row: SheetRow, options: SheetField[] | undefined): VariantDraft {
  const grams = readGrams(row, 'weight')
  const images = options?.length ? imagesIn(row) : undefined
  return {
    row: row.number,
    optionValues: options?.map(field => readOptionValue(row, field)),
    fields: {
      ...readPrices(row),
      sku: row.code('sku'),
      barcode: row.code('barcode'),
      cost: optionalAmount(row, 'cost'),
      contents: readContentsCell(row, row.text('contents')),
      stock: readStock(row),
      backorder: row.flag('backorder', 0),
      grams: grams === null ? 0 : grams,
      taxable: row.flag('taxable', 1),
      image: images && (images[0] ?? null),
    },
  }
}
