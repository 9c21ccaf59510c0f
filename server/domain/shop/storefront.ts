import { readableAccent } from '#shared/accent-colour'
import { categoryPath } from '#shared/paths'
import type { Link } from '#shared/schemas/look'
import type { TaxRules } from '#shared/schemas/rates'
import type { CategoryLink } from '#shared/types/catalog'
import type { Shop } from '#shared/types/shop'
import type { Database } from '../../db/tables'
import type { Settings } from '../../settings'
import { SAMPLE_CUSTOMER } from '../accounts/sample-customer'
import { toPicture } from '../catalog/display'
import { stockedCategories } from '../listing/categories'
import { logoInkOf } from '../media/logo-ink'
import { readSetting } from '../settings/stored-settings'
import { pageLinks } from './pages'
import { SAMPLE_CODE } from './sample-rates'

/** How many of the largest categories the menu, the footer and the home page show. */
export const SHOWN_CATEGORIES = 6

function usualMenu(categories: CategoryLink[]): Link[] {
  return [
    { label: 'Shop all', href: '/products' },
    ...categories.slice(0, SHOWN_CATEGORIES).map(({ slug, name }) => ({ label: name, href: categoryPath(slug) })),
    ...categories.length > SHOWN_CATEGORIES ? [{ label: 'All categories', href: '/categories' }] : [],
  ]
}

function taxNoteOf({ pricesIncludeTax, rates }: TaxRules): string {
  if (pricesIncludeTax) return 'Including tax'
  return rates.some(rate => rate.percent) ? 'Excluding tax' : ''
}

export async function describeShop(db: Database, settings: Settings): Promise<Shop> {
  const [currency, look, tax, categories, pages] = await Promise.all([
    readSetting(db, 'currency'),
    readSetting(db, 'look'),
    readSetting(db, 'tax'),
    stockedCategories(db),
    pageLinks(db),
  ])
  const name = look.name || settings.shopName
  return {
    name,
    logo: look.logo ? toPicture({ source: look.logo, alt: name }) : null,
    logoInk: await logoInkOf(db, look.logo),
    theme: look.theme,
    pictureShape: look.pictureShape,
    announcement: look.announcement,
    announcementHref: look.announcementHref,
    menu: look.menu.length ? look.menu : usualMenu(categories),
    footerLinks: look.footerLinks,
    accent: look.accent ? readableAccent(look.accent) : null,
    pages,
    siteUrl: settings.siteUrl,
    currency,
    locale: settings.locale,
    taxNote: taxNoteOf(tax),
    categories: categories.slice(0, SHOWN_CATEGORIES).map(({ slug, name }) => ({ slug, name })),
    demo: settings.demo
      ? { email: SAMPLE_CUSTOMER.email, password: SAMPLE_CUSTOMER.password, code: SAMPLE_CODE }
      : null,
  }
}
