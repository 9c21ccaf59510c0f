import type { CategoryLink, Picture, ProductCard } from './catalog'

export interface PageLink {
  slug: string
  title: string
}

/** A text page that the merchant wrote, such as the terms. */
export interface TextPage extends PageLink {
  html: string
  description: string
}

/** What every page needs to know of the shop. */
export interface Shop {
  name: string
  /** SITE_URL, without a slash at the end. */
  siteUrl: string
  logo: Picture | null
  /** A CSS colour, where the merchant has chosen one. */
  accent: string | null
  pages: PageLink[]
  currency: string
  locale: string
  /** Says whether prices include tax. Blank in a shop without tax. */
  taxNote: string
  /** The largest few, for the header and the footer. */
  categories: CategoryLink[]
  /** Only in demo mode. */
  demo: { email: string, password: string, code: string } | null
}

export interface CategoryCount extends CategoryLink {
  count: number
}

export interface CategoryTile extends CategoryCount {
  picture: Picture | null
}

export interface Home {
  headline: string
  intro: string
  picture: Picture | null
  categories: CategoryTile[]
  featured: ProductCard[]
  onSale: ProductCard[]
}
