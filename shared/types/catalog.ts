import type { BaseUnit } from '../contents'

/** The merchant's text, which may have no translation into the language that was asked for. */
export interface MayFallBack {
  /** Only if it has none: the language that the title, name or label is in. */
  lang?: string
}

export interface Picture {
  /** Null until the shop has its own copy: it loads nothing from other hosts. `parseMedia` reads the size from it. */
  url: string | null
  alt: string
}

export interface Page<Item> {
  items: Item[]
  total: number
  page: number
  pageSize: number
}

/** The price of one kilogram, litre or metre. */
export interface UnitPricing {
  /** Such as `250 g`. */
  contents: string
  price: number
  per: BaseUnit
}

/** What a grid needs of a product. */
export interface ProductCard extends MayFallBack {
  slug: string
  title: string
  brand: string
  /** The lowest price of the variants that can be bought, or of all if none can. Null if none has a price. */
  price: number | null
  compareAtPrice: number | null
  priorPrice?: number
  unitPricing?: UnitPricing
  priceVaries: boolean
  available: boolean
  picture: Picture | null
  /** The variant whose picture this is, where a filter chose it. */
  variantId?: number
  /** CSS backgrounds for its first few colours, if it has several. */
  swatches?: string[]
}

export interface Variant {
  id: number
  sku: string
  /** Its barcode, only where that is a valid Global Trade Item Number. */
  gtin?: string
  /** Values by option name: `{ Colour: 'Moss', Size: 'Large' }`. */
  options: Record<string, string>
  /** What it costs now, with any sale. */
  price: number | null
  /** During a sale, the regular price. */
  compareAtPrice: number | null
  /** Only during a sale: its lowest price in the 30 days before. */
  priorPrice?: number
  unitPricing?: UnitPricing
  available: boolean
  /** Only when few are left. */
  stockLeft: number | null
  /** An index into the product's pictures. */
  picture: number | null
}

export interface ProductOption extends MayFallBack {
  name: string
  values: string[]
  /** Only for colours that can be told apart: a CSS background for each of `values`. */
  swatches?: string[]
}

export interface CategoryLink extends MayFallBack {
  slug: string
  name: string
}

export interface Product extends MayFallBack {
  slug: string
  title: string
  brand: string
  descriptionHtml: string
  /** As `lang`, for the description and for `safety`. */
  descriptionLang?: string
  safetyLang?: string
  /** Plain text for search engines: the merchant's own, or else the title and an excerpt. */
  seo: { title: string, description: string }
  categories: CategoryLink[]
  options: ProductOption[]
  pictures: Picture[]
  variants: Variant[]
  related: ProductCard[]
  /** Who made it, and what to beware of. Both are plain text, and left out if blank. */
  maker?: string
  safety?: string
  /** Only in an administrator's preview of a product that shoppers cannot see. */
  hidden?: true
}

export interface FacetValue extends MayFallBack {
  value: string
  label: string
  count: number
  /** A CSS background, for a colour. */
  swatch?: string
}

export interface OptionFacet extends MayFallBack {
  /** As the URL has it, which is the same in every language. */
  name: string
  /** Only where the name is translated. */
  label?: string
  values: FacetValue[]
}

/** Each count is of the products that the choice would give, with the other groups' filters left as they are. */
export interface Facets {
  categories: FacetValue[]
  brands: FacetValue[]
  options: OptionFacet[]
  price: { min: number, max: number } | null
  inStock: number
}

export interface Listing extends Page<ProductCard> {
  category: CategoryLink | null
  /** The words that were searched for in place of a misspelt query. */
  corrected: string | null
  facets: Facets
}
