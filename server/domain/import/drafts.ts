import type { Flag, ProductStatus } from '../../db/tables'

// Drafts: what a file says about a product, in any format. Undefined always means that the file does not say. The shop
// then keeps its stored value, or uses the default for something new.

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
  tax_class: string
  maker: string
  safety: string
}

export interface VariantFields {
  sku: string
  barcode: string
  price: number | null
  compare_at_price: number | null
  sale_price: number | null
  sale_starts_at: number | null
  sale_ends_at: number | null
  cost: number | null
  contents: string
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
  /** The file has no sale price column, so its price is the regular one and a running sale goes on. */
  keepsSale?: boolean
  /** The file has a sale price, and no columns for its dates. So a stored sale keeps its dates. */
  keepsSaleDates?: boolean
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
   * How to find the stored product if the file has no handles, and the SKU and the title point to different ones.
   * `address` is Shopify's way: the title is turned into a slug.
   */
  knownBy?: 'sku' | 'title' | 'address'
  fields: Partial<ProductFields>
  /** The file only says whether the product is published. It has no "archived", so an archived product stays so. */
  staysArchived: boolean
  optionNames: string[] | undefined
  /** Each is a path of names, from the root down. */
  categories: string[][] | undefined
  /** For a product that would otherwise be in no category. */
  fallbackCategory: string | undefined
  images: ImageDraft[] | undefined
  variants: VariantDraft[]
  /** The file has only counts. The rest of the draft serves to find the stored variants, and changes nothing. */
  stockOnly?: boolean
  /** Some of the product's rows were bad, so a variant or an image that is missing here must not be removed. */
  incomplete: boolean
}
