import { normalizeHeader, namesOf, type Vocabulary } from '../columns'
import type { Row } from '../row'

/** The older header first, then the newer. */
const NAMES = namesOf({
  handle: 'Handle|URL handle',
  title: 'Title',
  description: 'Body (HTML)|Description',
  vendor: 'Vendor',
  category: 'Standardized Product Type|Standard Product Type|Product category',
  /** Not a Shopify column. Our export adds it, since a product here can be in several categories. */
  categories: 'Categories',
  type: 'Custom Product Type|Type',
  tags: 'Tags',
  published: 'Published|Published on online store',
  status: 'Status',
  giftCard: 'Gift card',
  seoTitle: 'SEO title',
  seoDescription: 'SEO description',
  sku: 'Variant SKU|SKU',
  barcode: 'Variant Barcode|Variant Barcodes|Barcode|Barcodes',
  price: 'Variant Price|Price',
  compareAtPrice: 'Variant Compare At Price|Compare-at price',
  cost: 'Cost per item',
  tracker: 'Variant Inventory Tracker|Inventory tracker',
  quantity: 'Variant Inventory Qty|Inventory quantity',
  policy: 'Variant Inventory Policy|Inventory policy|Continue selling when out of stock',
  /** Not Shopify columns. Our export writes a variant without a price as sold out, and its real stock here. */
  unpricedQuantity: 'Unpriced Inventory Qty',
  unpricedPolicy: 'Unpriced Inventory Policy',
  grams: 'Variant Grams|Weight value (grams)',
  taxable: 'Variant Taxable|Charge tax',
  measure: 'Unit price total measure',
  measureUnit: 'Unit price total measure unit',
  /** These seven are not Shopify columns. */
  taxClass: 'Tax class|VAT class',
  contents: 'Contents',
  maker: 'Maker details',
  safety: 'Safety information',
  salePrice: 'Dated sale price',
  saleStarts: 'Dated sale starts',
  saleEnds: 'Dated sale ends',
  requiresShipping: 'Variant Requires Shipping|Requires shipping',
  image: 'Image Src|Product image URL',
  imagePosition: 'Image position',
  imageAlt: 'Image alt text',
  variantImage: 'Variant Image|Variant image URL',
})

export const LEFT_OUT_COLUMN = /^google shopping|metafields\.|price \/ |tax code/i
export const UNUSED_COLUMN = / \/ |linked to$|fulfillment|weight unit|^unit price/i

export type ShopifyField = keyof typeof NAMES | `option${string}`
export type ShopifyRow = Row<ShopifyField>

export const SHOPIFY_COLUMNS: Vocabulary<ShopifyField> = {
  names: NAMES,
  byPattern(name) {
    const [, number, part] = /^option(\d+)(name|value)$/.exec(normalizeHeader(name)) ?? []
    return number ? `option${number}${part}` : undefined
  },
}
