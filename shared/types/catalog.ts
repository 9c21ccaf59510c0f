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

/** What a grid needs of a product. */
export interface ProductCard {
  slug: string
  title: string
  brand: string
  /** The lowest price of the variants that can be bought, or of all if none can. Null if none has a price. */
  price: number | null
  compareAtPrice: number | null
  priceVaries: boolean
  available: boolean
  picture: Picture | null
}

export interface Variant {
  id: number
  sku: string
  /** Its barcode, only where that is a valid Global Trade Item Number. */
  gtin?: string
  /** Values by option name: `{ Colour: 'Moss', Size: 'Large' }`. */
  options: Record<string, string>
  price: number | null
  compareAtPrice: number | null
  available: boolean
  /** Only when few are left. */
  stockLeft: number | null
  /** An index into the product's pictures. */
  picture: number | null
}

export interface ProductOption {
  name: string
  values: string[]
}

export interface CategoryLink {
  slug: string
  name: string
}

export interface Product {
  slug: string
  title: string
  brand: string
  descriptionHtml: string
  /** Plain text for search engines: the merchant's own, or else the title and an excerpt. */
  seo: { title: string, description: string }
  categories: CategoryLink[]
  options: ProductOption[]
  pictures: Picture[]
  variants: Variant[]
  related: ProductCard[]
}

export interface FacetValue {
  value: string
  label: string
  count: number
}

export interface OptionFacet {
  name: string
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
