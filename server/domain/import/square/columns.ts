import { namesOf, normalizeHeader, type Vocabulary } from '../columns'
import type { Row } from '../row'
import { isWeightHeader } from '../weights'

/** The last names of `title`, `variation`, `price` and `sku` are from the oldest file, with a row for each item. */
const NAMES = namesOf({
  token: 'Token|Item ID',
  title: 'Item Name|Name',
  publicTitle: 'Customer-facing Name',
  variation: 'Variation Name|Variant 1 - Name',
  unit: 'Unit and Precision',
  sku: 'SKU|Variant 1 - SKU',
  barcode: 'GTIN|Barcode',
  description: 'Description',
  category: 'Category',
  categories: 'Categories|Additional Categories',
  reportingCategory: 'Reporting Category',
  seoTitle: 'SEO Title',
  seoDescription: 'SEO Description',
  handle: 'Permalink',
  status: 'Square Online Item Visibility|Item Visibility|Visibility',
  archived: 'Archived',
  sellable: 'Sellable',
  itemType: 'Item Type',
  weight: 'Weight (lb)|Weight (kg)',
  shipping: 'Shipping Enabled',
  pickup: 'Pickup Enabled',
  alcohol: 'Contains Alcohol',
  price: 'Price|Variant 1 - Price',
  salePrice: 'Online Sale Price',
  cost: 'Default Unit Cost|Unit Cost|Cost',
  /** These two are not Square's columns. Its file has no pictures, so merchants add them. */
  image: 'Image|Images|Image URL|Image URLs',
  quantity: 'Quantity|Stock',
})

export type SquareField = keyof typeof NAMES | `${'option' | 'variant'}${string}` | `${'location' | 'tax'}${number}`
export type SquareRow = Row<SquareField>

/** What a location's column holds. The rest of the header is the location's name. */
export const LOCATION_COLUMN = /^(enabled|current.?quantity|new.?quantity|price)(?![a-z])/i

/** Ids, and settings of Square's till. */
export const UNUSED_COLUMN
  = /^(?:reference.handle|stockable|skip.detail.screen|auto.add.item|preselect.first|stock.alert.enabled)/i
export const LEFT_OUT_COLUMN
  = /^(?:modifier.set|stock.alert.count|default.vendor|social.media.link|self.serve.ordering|delivery.enabled)/i

export const SQUARE_COLUMNS: Vocabulary<SquareField> = {
  names: NAMES,
  byPattern(header, index) {
    const name = normalizeHeader(header)
    const [, optionPart, option] = /^option(name|value)(\d+)$/.exec(name) ?? []
    if (option) return `option${option}${optionPart}`
    if (/^variant\d+(?:name|price|sku)$/.test(name)) return `variant${name.slice('variant'.length)}`
    if (isWeightHeader(header)) return 'weight'
    if (/^tax ?[-–]/i.test(header)) return `tax${index}`
    return LOCATION_COLUMN.test(header) ? `location${index}` : undefined
  },
}

const ONLY_SQUARE
  = /^(?:token|referencehandle|squareonlineitemvisibility|reportingcategory|onlinesaleprice)$|^stockalertenabled/
/** A sheet that was typed by hand may have one of these, but hardly beside "Variation Name". */
const USUALLY_SQUARE = /^(?:currentquantity|newquantity|modifierset|optionname1$|sellable$|customerfacingname$)/

export function isSquareHeader(names: Set<string>): boolean {
  if (['itemid', 'name', 'variant1price'].every(name => names.has(name))) return true
  return names.has('itemname')
    && [...names].some(name => ONLY_SQUARE.test(name) || (names.has('variationname') && USUALLY_SQUARE.test(name)))
}

/** Whether a cell says Y. Other text in a column that only gives a hint is no reason to refuse the row. */
export function saysYes(row: SquareRow, field: SquareField): boolean {
  return /^(?:y|yes|true|1)$/i.test(row.text(field) ?? '')
}

export function saysNo(row: SquareRow, field: SquareField): boolean {
  return /^(?:n|no|false|0)$/i.test(row.text(field) ?? '')
}
