import { MAX_VARIANTS } from '#shared/product-limits'
import { t } from '../../../language'
import { combinationsOf, countOf } from '../combinations'
import type { ProductDraft, VariantDraft } from '../drafts'
import { readContentsCell } from '../fields'
import { tooManyVariants } from '../product-limits'
import { BadRow, type Findings } from '../report'
import { readUnitlessWeight } from '../unitless-weight'
import type { WixField, WixRow } from './columns'
import type { ProductRows } from './group'
import { readImages } from './media'
import { type Option, optionNamesOf, readOptions, readOptionValues } from './options'
import { NOT_FOR_SALE, readAmount, readPrices } from './prices'
import { readStock, shareStock } from './stock'
import { isVisible } from './visible'

function readContents(row: WixRow): string | undefined {
  const measure = row.text('measure')
  return readContentsCell(row, measure && `${measure} ${row.text('measureUnit') ?? ''}`)
}

/** All but the option values and the stock. A blank cell has the product's value. A product is its own `lead`. */
function readVariant(row: WixRow, lead: WixRow): VariantDraft {
  const rowWith = (field: WixField): WixRow => row.text(field) ? row : lead
  const grams = readUnitlessWeight(row, 'weight') || readUnitlessWeight(lead, 'weight')
  return {
    row: row.number,
    optionValues: undefined,
    keepsSale: (row.text('discountValue') ?? row.text('compareAtPrice')) === undefined,
    fields: {
      ...readPrices(row, lead),
      sku: rowWith('sku').code('sku'),
      barcode: rowWith('barcode').code('barcode'),
      cost: readAmount(rowWith('cost'), 'cost'),
      contents: readContents(rowWith('measure')),
      backorder: rowWith('backorder').flag('backorder', 0),
      grams: grams === null ? 0 : grams,
    },
  }
}

function readVariantRow(row: WixRow, lead: WixRow, options: Option[] | undefined): VariantDraft {
  const variant = readVariant(row, lead)
  const isHidden = isVisible(row) === false
  if (isHidden) row.warn(t('A variation that is switched off was taken without its price.'))
  return {
    ...variant,
    optionValues: options && readOptionValues(row, options),
    fields: {
      ...variant.fields,
      ...isHidden && NOT_FOR_SALE,
      stock: readStock(row),
      image: readImages(row)[0]?.source,
    },
  }
}

/** Wix exports variants in no order. This is the order of the choices, in which shoppers saw them. */
function inListedOrder(variants: VariantDraft[], options: Option[]): VariantDraft[] {
  const places = options.map(({ values }) => new Map(values.map((value, place) => [value, place])))
  const placeOf = ({ optionValues = [] }: VariantDraft): number => places.reduce((place, listed, index) =>
    place * (listed.size + 1) + (listed.get(optionValues[index] ?? '') ?? listed.size), 0)
  return variants.map(variant => ({ variant, place: placeOf(variant) }))
    .sort((a, b) => a.place - b.place).map(({ variant }) => variant)
}

/** Without variant rows, Wix sells every combination of choices at the product's price, from the product's stock. */
function everyCombination(lead: WixRow, options: Option[] | undefined): VariantDraft[] {
  const choices = options?.map(option => option.values) ?? []
  if (countOf(choices) > MAX_VARIANTS) throw new BadRow(tooManyVariants(), lead.number)
  const variant = readVariant(lead, lead)
  const variants = combinationsOf(choices)
    .map(values => ({ ...variant, optionValues: options && values, fields: { ...variant.fields } }))
  shareStock(lead, variants, [])
  return variants
}

export function readVariants(
  { lead, variants: rows, incomplete }: ProductRows,
  optionNumbers: number[],
  findings: Findings,
): Pick<ProductDraft, 'optionNames' | 'variants' | 'incomplete'> {
  lead.checkVariantRows(rows.length)
  const options = readOptions(lead, rows, optionNumbers)
  const optionNames = options && optionNamesOf(lead, options)
  // If the variant rows were bad, the combinations would be sold at a wrong price.
  if (!rows.length) return { optionNames, variants: incomplete ? [] : everyCombination(lead, options), incomplete }

  // A bad cell in the product's row is one error, and not one for each variant.
  readVariant(lead, lead)
  const read = rows.flatMap(row =>
    findings.attempt(() => ({ hasStock: row.text('quantity'), variant: readVariantRow(row, lead, options) })) ?? [])
  const variants = inListedOrder(read.map(({ variant }) => variant), options ?? [])
  const sharing = new Set(read.filter(({ hasStock }) => !hasStock).map(({ variant }) => variant))
  shareStock(lead, variants.filter(variant => sharing.has(variant)), variants.filter(variant => !sharing.has(variant)))
  if (rows.length < countOf(options?.map(option => option.values) ?? [])) {
    lead.warn(t('Some combinations of the product’s choices have no row, so they were left out.'))
  }
  return { optionNames, variants, incomplete: incomplete || read.length < rows.length }
}
