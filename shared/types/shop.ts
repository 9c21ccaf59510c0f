import type { Link, Look, SectionSetting } from '../schemas/look'
import type { CategoryLink, MayFallBack, Picture, ProductCard } from './catalog'

export interface PageLink extends MayFallBack {
  slug: string
  title: string
}

/** A text page that the merchant wrote, such as the terms. */
export interface TextPage extends PageLink {
  html: string
  /** As `lang`, for the text. */
  htmlLang?: string
  description: string
}

/** What a logo with a clear background is drawn in, if that would vanish on a light or on a dark page. */
export type LogoInk = 'black' | 'dark' | 'white' | 'light'

/** What every page needs to know of the shop. */
export interface Shop {
  name: string
  /** SITE_URL, without a slash at the end. */
  siteUrl: string
  logo: Picture | null
  logoInk: LogoInk | null
  theme: string
  pictureShape: Required<Look>['pictureShape']
  /** Plain text, and where it leads. Both may be blank. */
  announcement: string
  announcementHref: string
  announcementLang?: string
  /** The merchant's, or else the largest categories. */
  menu: (Link & MayFallBack)[]
  footerLinks: (Link & MayFallBack)[]
  /** A CSS colour, where the merchant has chosen one. */
  accent: string | null
  pages: PageLink[]
  currency: string
  locale: string
  /** Says whether prices include tax. Blank in a shop without tax. */
  taxNote: string
  /** The largest few. */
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

/** The kinds `categories`, `featured` and `sale` show the lists of the `Home` itself. */
export interface HomeSection extends Pick<SectionSetting, 'kind' | 'title'>, MayFallBack {
  href?: string
  products?: ProductCard[]
  text?: string
  textLang?: string
  picture?: Picture
}

export interface Home {
  headline: string
  intro: string
  /** Only for text that has no translation: the language that it is in. */
  headlineLang?: string
  introLang?: string
  picture: Picture | null
  categories: CategoryTile[]
  featured: ProductCard[]
  onSale: ProductCard[]
  /** In order, without those that have nothing to show. */
  sections: HomeSection[]
}
