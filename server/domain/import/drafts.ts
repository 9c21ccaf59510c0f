import type { Flag, ProductStatus } from '../../db/tables'

// What a file says about a product, whatever its format. Undefined always means that the file does not say:
// the shop then keeps what it has, or uses the default for something new.

export interface ProductFields {
  title: string
  description_html: string
  brand: string
  type: string
  /** As JSON. */
  tags: string
  seo_title: string
  seo_description: string
  status: ProductStatus
}

export interface VariantFields {
  sku: string
  barcode: string
  price: number | null
  compare_at_price: number | null
  cost: number | null
  stock: number | null
  backorder: Flag
  grams: number
  taxable: Flag
  requires_shipping: Flag
  /** The source of one of the product's images. */
  image: string | null
}

export interface VariantDraft {
  row: number
  optionValues: string[] | undefined
  fields: Partial<VariantFields>
  /** The price is the regular one, from a file that says nothing of sales. */
  keepsSale?: boolean
  /** The file gives no count, but says that it is not sold out. */
  inStock?: boolean
}

export interface ImageDraft {
  source: string
  alt: string | undefined
}

export interface ProductDraft {
  row: number
  /** Empty where the file has no handles, until `matchProducts` has found or made one. */
  slug: string
  /**
   * Which prevails where there is no handle, and the SKU and the title disagree. With `address`, as in Shopify, the
   * title stands for the handle that it would make.
   */
  knownBy?: 'sku' | 'title' | 'address'
  fields: Partial<ProductFields>
  /** The file says whether the product is published, but could not have said that it is archived. */
  staysArchived: boolean
  optionNames: string[] | undefined
  /** Each is a path of names, topmost first. */
  categories: string[][] | undefined
  /** For a product that would otherwise be in no category. */
  fallbackCategory: string | undefined
  images: ImageDraft[] | undefined
  variants: VariantDraft[]
  /** Some of its rows were bad, so a variant or an image that is missing here is not meant to go. */
  incomplete: boolean
}
