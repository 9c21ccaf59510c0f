import { namesOf, normalizeHeader, type Vocabulary } from '../columns'
import type { Row } from '../row'
import { isWeightHeader } from '../weights'

/** Older templates have no "[Non Editable]". */
const NAMES = namesOf({
  id: 'Product ID [Non Editable]|Product ID',
  kind: 'Product Type [Non Editable]|Product Type',
  page: 'Product Page',
  handle: 'Product URL',
  title: 'Title|Product Title|Product Name|Name',
  description: 'Description|Product Description',
  sku: 'SKU',
  barcode: 'GTIN',
  price: 'Price',
  salePrice: 'Sale Price',
  onSale: 'On Sale',
  quantity: 'Stock|Quantity',
  category: 'Categories|Category',
  tags: 'Tags',
  weight: 'Weight',
  status: 'Visible|Visibility',
  image: 'Hosted Image URLs|Hosted Image URL',
})

export const UNUSED_COLUMN = /^variant.?id\b/i
export const LEFT_OUT_COLUMN = /^(?:mpn|length|width|height)\b/i

export type SquarespaceField = keyof typeof NAMES | `option${number}${'name' | 'value'}`
export type SquarespaceRow = Row<SquarespaceField>

export const SQUARESPACE_COLUMNS: Vocabulary<SquarespaceField> = {
  names: NAMES,
  byPattern(name) {
    const [, before, part, after] = /^option(\d{0,2})(name|value)(\d{0,2})$/.exec(normalizeHeader(name)) ?? []
    if (part) return `option${Number(before || after || 1)}${part === 'name' ? 'name' : 'value'}`
    return isWeightHeader(name) ? 'weight' : undefined
  },
}

const OWN_NAMES = ['productidnoneditable', 'variantidnoneditable', 'producttypenoneditable', 'hostedimageurls']

/** A plain sheet may have a "Product URL" too, so that alone is not enough. */
export function isSquarespaceHeader(names: Set<string>): boolean {
  if (OWN_NAMES.some(name => names.has(name))) return true
  if (!names.has('producturl') && !names.has('productpage')) return false
  return names.has('optionvalue1') || (names.has('onsale') && names.has('visible') && names.has('title'))
}
