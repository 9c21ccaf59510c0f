import { MAX_VARIANTS } from '#shared/product-limits'
import type { Flag } from '../../../db/tables'
import { t } from '../../../language'
import { splitImages } from '../cells'
import { combinationsOf, countOf } from '../combinations'
import type { ProductDraft, VariantDraft, VariantFields } from '../drafts'
import { readContentsCell } from '../fields'
import { type Findings, quoted } from '../report'
import { divideStock } from '../shared-stock'
import { readGrams } from '../weights'
import { choicesOf, optionsOf, tooManyCombinations } from './attributes'
import type { WooRow } from './columns'
import { readPrices } from './prices'
import { flagIn, keywordIn, typesOf } from './values'

/** Variations with "any" values may overlap, so together they can have more combinations than the product gets. */
const MAX_OPEN_COMBINATIONS = 4 * MAX_VARIANTS
/** WooCommerce writes prices with the shop's decimal mark, but weights always with a point. */
const WEIGHT_MARK = '.'

function ownCount(row: WooRow): number | null | undefined {
  const text = row.text('quantity')
  if (text === undefined) return undefined
  if (!text || text.toLowerCase() === 'parent') return null
  // Plugins let a shop sell by the metre or the kilogram.
  const amount = row.measure('quantity', text)
  if (!Number.isInteger(amount)) row.warn(t('A quantity with decimals was rounded down.'))
  return Math.floor(amount)
}

function isInStock(row: WooRow): boolean {
  const text = row.text('inStock') ?? ''
  return /^in ?stock$/i.test(text) || (!/^out ?of ?stock$/i.test(text) && flagIn(row, 'inStock', 1) !== 0)
}

function readStock(row: WooRow): Partial<VariantFields> {
  const onBackorder = /^(?:on)?backorder$/i.test(row.text('inStock') ?? '')
  const count = ownCount(row)
  const backorder = onBackorder || keywordIn(row, 'backorders') === 'notify' ? 1 : flagIn(row, 'backorders', 0)
  if (typeof count === 'number' || onBackorder || isInStock(row)) return { stock: count, backorder }
  return { stock: 0, backorder: 0 }
}

function readTaxable(row: WooRow, parent: WooRow): Flag | undefined {
  const status = keywordIn(parent, 'taxStatus') || keywordIn(row, 'taxStatus')
  if (status === undefined) return undefined
  if (!/^(?:taxable|shipping|none)?$/.test(status)) {
    throw row.bad('taxStatus', t('{value} is not "taxable", "shipping" or "none".', { value: quoted(status) }))
  }
  return status === 'shipping' || status === 'none' ? 0 : 1
}

/** A simple product is its own parent. */
export function readVariant(row: WooRow, parent: WooRow): VariantDraft {
  const types = typesOf(row)
  const grams = readGrams(row, 'weight', WEIGHT_MARK)
  const images = row === parent ? undefined : row.text('image')
  if (types.includes('downloadable')) {
    row.warn(t('The shop does not deliver downloads. Send the file to each buyer yourself.'))
  }
  return {
    row: row.number,
    optionValues: undefined,
    keepsSale: row.text('salePrice') === undefined,
    keepsSaleDates: Boolean(row.text('salePrice')) && (row.text('saleStarts') ?? row.text('saleEnds')) === undefined,
    inStock: row.text('quantity') === undefined && row.text('inStock') === '1',
    fields: {
      ...readPrices(row),
      ...readStock(row),
      sku: row.code('sku'),
      barcode: row.code('barcode'),
      cost: row.roundedMoney('cost'),
      contents: readContentsCell(row, row.text('contents')),
      grams: grams === null ? readGrams(parent, 'weight', WEIGHT_MARK) ?? 0 : grams,
      taxable: readTaxable(row, parent),
      requires_shipping: types.length ? (types.includes('virtual') ? 0 : 1) : undefined,
      image: images === undefined ? undefined : splitImages(images)[0] ?? null,
    },
  }
}

function shareStock(row: WooRow, variants: VariantDraft[]): void {
  const count = ownCount(row)
  if (typeof count !== 'number') return
  const { backorder } = readStock(row)
  for (const { fields } of variants) fields.backorder = backorder
  divideStock(row, count, variants)
}

function readVariation(row: WooRow, parent: WooRow): VariantDraft {
  const variant = readVariant(row.check(), parent)
  // The variations of a draft are exported as -1, and only 0 means that one is switched off.
  if (!/^(?:0|false|no|private)$/.test(keywordIn(row, 'published') ?? '')) return variant
  row.warn(t('A variation that is switched off was taken without its price.'))
  return { ...variant, fields: { ...variant.fields, price: null } }
}

export function readVariations(
  parent: WooRow,
  rows: WooRow[],
  findings: Findings,
): Pick<ProductDraft, 'optionNames' | 'variants' | 'incomplete'> {
  parent.checkVariantRows(rows.length)
  const options = optionsOf(parent, rows)
  const read = rows.flatMap(row => findings.attempt(() =>
    ({ row, variant: readVariation(row, parent), choices: choicesOf(row, options) })) ?? [])
  if (read.reduce((sum, { choices }) => sum + countOf(choices) - 1, 0) > MAX_OPEN_COMBINATIONS) {
    throw tooManyCombinations(parent)
  }
  // An export keeps the variations of a product whose attributes were removed. Other files may update them by SKU.
  const isToldByValues = options.length > 0
    || (Boolean(parent.text('id')) && parent.fields.some(field => field.startsWith('attribute')))
  const taken = new Set<string>()
  const variants: VariantDraft[] = []
  const onParentStock: VariantDraft[] = []

  // A variation with exact values wins over one with "any".
  for (const { row, variant, choices } of read.toSorted((a, b) => countOf(a.choices) - countOf(b.choices))) {
    const free = combinationsOf(choices).filter(values => !taken.has(JSON.stringify(values)))
    for (const values of isToldByValues ? free : []) taken.add(JSON.stringify(values))
    if (!free.length) row.warn(t('Another variation has the same attributes, so this one was left out.'))
    const own = free.map(values =>
      ({ ...variant, optionValues: values.length ? values : undefined, fields: { ...variant.fields } }))
    shareStock(row, own)
    if (variant.fields.stock === null) onParentStock.push(...own)
    variants.push(...own)
  }
  shareStock(parent, onParentStock)

  return {
    optionNames: options.length ? options.map(option => option.name) : undefined,
    variants: variants.sort((a, b) => a.row - b.row),
    incomplete: read.length < rows.length,
  }
}
