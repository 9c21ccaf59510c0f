import { normalizeHeader, namesOf, type Vocabulary } from '../columns'
import type { Row } from '../row'
import { isWeightHeader } from '../weights'

const NAMES = namesOf({
  id: 'ID',
  type: 'Type',
  sku: 'SKU',
  barcode: 'GTIN, UPC, EAN, or ISBN|GTIN|EAN|Barcode',
  title: 'Name|Title',
  published: 'Published|Status',
  visibility: 'Visibility in catalog|Visibility in catalogue',
  shortDescription: 'Short description',
  description: 'Description',
  saleStarts: 'Date sale price starts',
  saleEnds: 'Date sale price ends',
  taxStatus: 'Tax status',
  taxClass: 'Tax class',
  inStock: 'In stock?',
  quantity: 'Stock',
  backorders: 'Backorders allowed?',
  weight: 'Grams',
  price: 'Regular price|Price',
  salePrice: 'Sale price',
  cost: 'Cost of goods|Cost',
  category: 'Categories',
  tags: 'Tags',
  vendor: 'Brands|Brand',
  image: 'Images',
  parent: 'Parent',
  /** Not WooCommerce columns. */
  contents: 'Contents',
  maker: 'Maker details',
  safety: 'Safety information',
})

export type WooField = keyof typeof NAMES | `attribute${string}`
export type WooRow = Row<WooField>

export const WOO_COLUMNS: Vocabulary<WooField> = {
  names: NAMES,
  byPattern(name) {
    if (isWeightHeader(name)) return 'weight'
    const [, number, part] = /^attribute(\d+)(name|value)s?$/.exec(normalizeHeader(name)) ?? []
    return number ? `attribute${number}${part}` : undefined
  },
}

export const UNUSED_COLUMN = new RegExp(
  '^(?:meta:|attribute \\d|download|length|width|height|is featured|low stock|sold indiv|allow customer'
  + '|purchase note|shipping class|grouped|upsells|cross-sells|external|button|position)',
  'i',
)

/** Such as `simple` and `virtual`. Empty where the file does not say. */
export function typesOf(row: WooRow): string[] {
  return row.text('type')?.toLowerCase().split(',').map(type => type.trim()).filter(Boolean) ?? []
}

/** WordPress stores the `&` in a name as `&amp;`. */
export function nameIn(row: WooRow, field: WooField): string | undefined {
  return row.line(field)?.replaceAll('&amp;', '&')
}
