import { normalizeHeader, namesOf, type Vocabulary } from '../columns'
import type { Row } from '../row'
import { isWeightHeader } from '../weights'

// Wix has two files: the classic one, and that of its newer catalogue (V3). Most columns are the same in both.

/** The classic header first, then the newer, then those that scripts write. */
const NAMES = namesOf({
  /** An id that ties a product's rows together. It is not the product's address. */
  handle: 'handleId|handle',
  rowType: 'fieldType',
  title: 'name',
  description: 'description|plainDescription',
  image: 'productImageUrl|media|mediaUrl|image|images|imageUrl',
  vendor: 'brand',
  status: 'visible',
  sku: 'sku',
  price: 'price',
  cost: 'cost',
  quantity: 'inventory|stock|inStock',
  weight: 'weight',
  /** These four are only in the classic file. */
  category: 'collection|collections',
  surcharge: 'surcharge',
  discountMode: 'discountMode',
  discountValue: 'discountValue',
  /** The rest are only in the newer file. */
  categories: 'categorySlugs',
  mainCategory: 'primaryCategorySlug',
  imageAlt: 'mediaAltText',
  compareAtPrice: 'strikethroughPrice',
  barcode: 'barcode',
  backorder: 'preOrderEnabled',
  measure: 'totalUnits',
  measureUnit: 'totalUnitsMeasurement',
})

/** An info section is an `attribute`, whose value may be longer than one line (see long-cells.ts). */
export type WixField
  = keyof typeof NAMES | `option${number}${'name' | 'type' | 'choices'}` | `attribute${number}${'name' | 'value'}`
export type WixRow = Row<WixField>

const NUMBERED = new Map<string, (number: number) => WixField>([
  ['productoptionname', number => `option${number}name`],
  ['productoptiontype', number => `option${number}type`],
  ['productoptiondescription', number => `option${number}choices`],
  ['productoptionchoices', number => `option${number}choices`],
  ['additionalinfotitle', number => `attribute${number}name`],
  ['additionalinfodescription', number => `attribute${number}value`],
])

export const WIX_COLUMNS: Vocabulary<WixField> = {
  names: NAMES,
  byPattern(header) {
    if (isWeightHeader(header)) return 'weight'
    const [, name = '', number] = /^([a-z]+)(\d\d?)$/.exec(normalizeHeader(header)) ?? []
    return NUMBERED.get(name)?.(Number(number))
  },
}

/** Settings of what is left out, and the unit of a unit price, which the shop chooses itself. */
export const UNUSED_COLUMN = /^(?:(?:customText|modifier)(?:CharLimit|Mandatory|Type)|baseUnit|packageUnit)/i
export const LEFT_OUT_COLUMN
  = /^(?:ribbon|customTextField|modifier(?:Name|Description)|preOrder(?:Message|Limit)|package(?:Length|Width|Height))/i

export function isWixHeader(names: Set<string>): boolean {
  const hasAny = (...wanted: string[]): boolean => wanted.some(name => names.has(name))
  return (names.has('handleid') && hasAny('fieldtype', 'name'))
    || (names.has('fieldtype') && hasAny('handle', 'productimageurl', 'plaindescription'))
    || (names.has('name') && hasAny('productoptiondescription1', 'productoptionchoices1'))
}

/** The numbers of the file's options or info sections, in order. */
export function numbersOf(row: WixRow, kind: 'option' | 'attribute'): number[] {
  const numbers = row.fields.filter(field => field.startsWith(kind)).map(field => Number(field.replace(/\D/g, '')))
  return [...new Set(numbers)].sort((a, b) => a - b)
}

/** Wix separates the items of every list with a semicolon. */
export function splitItems(text = ''): string[] {
  return [...new Set(text.split(';').map(item => item.trim()).filter(Boolean))]
}
