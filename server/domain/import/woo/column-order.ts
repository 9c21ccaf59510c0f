import { fieldsIn } from '../columns'
import { WOO_COLUMNS } from './columns'

// WooCommerce exports its columns in the same order in every language. So in a file that has all of them, a header
// that we cannot translate is known by its place.

/** The English name of each column, where it is known. */
export type Names = (string | undefined)[]

export const BARCODE = 'GTIN, UPC, EAN, or ISBN'
const LOW_STOCK = 'Low stock amount'
const ORDER = [
  'ID', 'Type', 'SKU', BARCODE, 'Name', 'Published', 'Is featured?', 'Visibility in catalog', 'Short description',
  'Description', 'Date sale price starts', 'Date sale price ends', 'Tax status', 'Tax class', 'In stock?', 'Stock',
  LOW_STOCK, 'Backorders allowed?', 'Sold individually?', 'Weight', 'Length', 'Width', 'Height',
  'Allow customer reviews?', 'Purchase note', 'Sale price', 'Regular price', 'Categories', 'Tags', 'Shipping class',
  'Images', 'Download limit', 'Download expiry days', 'Parent', 'Grouped products', 'Upsells', 'Cross-sells',
  'External URL', 'Button text', 'Position',
]
/** Older versions lack the barcode, and the oldest also the low stock amount. */
const ORDERS = [[], [BARCODE], [BARCODE, LOW_STOCK]].map(absent => ORDER.filter(name => !absent.includes(name)))
const ATTRIBUTE_PARTS = ['name', 'value(s)', 'visible', 'global']

/** The same for two English names of one column, such as `Price` and `Regular price`. */
function identityOf(name: string): string {
  const [field = name.toLowerCase()] = fieldsIn([{ header: name }], WOO_COLUMNS)
  return field
}

function agree(names: Names, expected: string[]): boolean {
  return expected.every((name, index) => identityOf(names[index] ?? name) === identityOf(name))
}

/** In any language, the weight and the three dimensions end in a unit in brackets. */
function hasUnitsAt(headers: string[], start: number): boolean {
  return headers.slice(start, start + 4).every(header => /[)）]$/.test(header))
}

function orderOf(headers: string[], names: Names): string[] | undefined {
  return ORDERS.find(order => headers.length >= order.length && hasUnitsAt(headers, order.indexOf('Weight'))
    && order.includes(BARCODE) === names.slice(0, order.indexOf('Weight')).includes(BARCODE) && agree(names, order))
}

/** An attribute is four columns in a row with one number, and sometimes its default. Downloads are numbered too. */
function attributeAt(headers: string[], start: number): string[] {
  const numberAt = (index: number): string | undefined => /\d+/.exec(headers[index] ?? '')?.[0]
  const number = numberAt(start)
  if (!number || numberAt(start - 1) === number) return []
  let end = start
  while (numberAt(end) === number) end++
  const parts = end - start === 5 ? [...ATTRIBUTE_PARTS, 'default'] : ATTRIBUTE_PARTS
  if (end - start !== parts.length || headers.slice(start, end).some(header => /URL|_/i.test(header))) return []
  return parts.map(part => `Attribute ${number} ${part}`)
}

/** Adds the names that the order gives. It adds none if a known column is out of its place. */
export function fillByOrder(headers: string[], names: Names): Names {
  const order = orderOf(headers, names)
  if (!order) return names
  const expected: Names = [...order]
  for (let start = order.length; start < headers.length; start++) {
    const attribute = attributeAt(headers, start)
    if (!agree(names.slice(start, start + attribute.length), attribute)) continue
    for (const [offset, name] of attribute.entries()) expected[start + offset] = name
  }
  return names.map((name, index) => name ?? expected[index])
}
