import { normalizeHeader, namesOf, type Vocabulary } from '../columns'
import { unitIn } from '../numbers'
import type { Row } from '../row'
import { isWeightHeader } from '../weights'

const NAMES = namesOf({
  handle: 'Handle|URL handle|Slug|URL key',
  title: 'Title|Product title|Product name|Item name|Item title|Name|Product|Item|Article',
  description: 'Description|Product description|Item description|Long description|Details|Body|Desc',
  shortDescription: 'Short description|Summary',
  vendor: 'Brand|Brand name|Vendor|Manufacturer|Maker',
  category: 'Category|Categories|Product category|Collection|Collections|Department',
  subcategory: 'Subcategory',
  type: 'Type|Product type',
  tags: 'Tags|Tag|Keywords',
  status: 'Status|Published|Active|Visible|Enabled',
  sku: 'SKU|Variant SKU|SKU code|Product code|Item code|Stock code|Item number|Item no|Article number|Part number'
    + '|Code|Ref|Reference',
  barcode: 'Barcode|GTIN|EAN|EAN13|UPC|ISBN',
  price: 'Price|Unit price|Selling price|Sell price|Sales price|Retail price|Retail|Item price|Product price'
    + '|Price each',
  regularPrice: 'Regular price|List price|Normal price',
  salePrice: 'Sale price|Special price|Offer price|Discounted price|Discount price',
  compareAtPrice: 'Compare-at price|Compare at|Compare price|Original price|Old price|Was price|Was|RRP|MSRP',
  cost: 'Cost|Cost price|Unit cost|Cost per item|Purchase price',
  quantity: 'Stock|Quantity|Qty|Inventory|Stock quantity|Stock qty|Stock level|Inventory quantity|Quantity in stock'
    + '|Qty in stock|Units in stock|On hand|Qty on hand|Quantity on hand|Quantity available'
    + '|In stock|Available|Availability',
  backorder: 'Backorder|Backorders|Allow backorders',
  weight: 'Grams',
  taxable: 'Taxable',
  taxClass: 'Tax class|VAT class',
  contents: 'Contents',
  maker: 'Maker details',
  safety: 'Safety information',
  imageAlt: 'Image alt|Image alt text|Alt text',
})

export type SheetField = keyof typeof NAMES | `option${number}` | `image${number}`
export type SheetRow = Row<SheetField>

const OPTION = /^(?:size|colou?r|variant|variation(?:name)?|option\d*|flavou?r|scent|finish)$/
const IMAGE = /^(?:product|main|additional)?(?:image|photo|picture|img)s?\d*(?:url|link|file|filename|src)?s?\d*$/

/** The field of a header such as `Price (EUR)` or `Price incl. VAT`. */
function amountField(name: string): SheetField | undefined {
  const withoutUnit = name.replace(unitIn(name) ?? '', '')
  const plain = normalizeHeader(withoutUnit.replace(/\b(?:in|(?:incl?|excl?|ex)\.? (?:vat|tax|gst))\b/gi, ''))
  return (['price', 'regularPrice', 'salePrice', 'compareAtPrice', 'cost'] as const)
    .find(field => NAMES[field].includes(plain))
}

export const SHEET_COLUMNS: Vocabulary<SheetField> = {
  names: NAMES,
  byPattern(name, index) {
    if (OPTION.test(normalizeHeader(name))) return `option${index}`
    if (IMAGE.test(normalizeHeader(name))) return `image${index}`
    return isWeightHeader(name) ? 'weight' : amountField(name)
  },
}
