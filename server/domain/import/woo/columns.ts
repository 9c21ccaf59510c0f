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

/** Grouped and external products, and downloads, have warnings of their own. */
export const UNUSED_COLUMN = /^(?:meta:|attribute \d|download|allow customer|grouped|external|button|position)/i

/** Of the custom fields, those that WordPress keeps for itself are not the merchant's. */
export const LEFT_OUT_COLUMN = new RegExp(
  '^(?:meta:(?! ?_(?:wp|edit_|oembed_))|attribute \\d+ default|download \\d+ (?:name|url)|length|width|height'
  + '|is featured|low stock|sold indiv|purchase note|shipping class|upsells|cross-sells)',
  'i',
)

/** WordPress stores the `&` in a name as `&amp;`. */
export function nameIn(row: WooRow, field: WooField): string | undefined {
  return row.line(field)?.replaceAll('&amp;', '&')
}
