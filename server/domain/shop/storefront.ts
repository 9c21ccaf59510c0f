import { readableAccent } from '#shared/accent-colour'
import { categoryPath } from '#shared/paths'
import type { Link } from '#shared/schemas/look'
import type { TaxRules } from '#shared/schemas/rates'
import type { CategoryLink } from '#shared/types/catalog'
import type { Shop } from '#shared/types/shop'
import { localeOf } from '../../catalogs'
import type { Database } from '../../db/tables'
import { currentLanguage, t } from '../../language'
import type { Settings } from '../../settings'
import { SAMPLE_CUSTOMER } from '../accounts/sample-customer'
import { toPicture } from '../catalog/display'
import { stockedCategories } from '../listing/categories'
import { logoInkOf } from '../media/logo-ink'
import { readSetting } from '../settings/stored-settings'
import { loadTexts } from '../translations/phrases'
import { translateCategories } from '../translations/records'
import { langOf } from '../translations/wording'
import { pageLinks } from './pages'
import { SAMPLE_CODE } from './sample-rates'

/** How many of the largest categories the menu, the footer and the home page show. */
export const SHOWN_CATEGORIES = 6

function usualMenu(shown: CategoryLink[], hasMore: boolean): Shop['menu'] {
  return [
    { label: t('Shop all'), href: '/products' },
    ...shown.map(category => ({ label: category.name, href: categoryPath(category.slug), ...langOf(category) })),
    ...hasMore ? [{ label: t('All categories'), href: '/categories' }] : [],
  ]
}

function taxNoteOf({ pricesIncludeTax, rates }: TaxRules): string {
  if (pricesIncludeTax) return t('Including tax')
  return rates.some(rate => rate.percent) ? t('Excluding tax') : ''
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
  const largest = categories.slice(0, SHOWN_CATEGORIES).map(({ slug, name }) => ({ slug, name }))
  const [shown, wordingOf] = await Promise.all([
    translateCategories(db, largest),
    loadTexts(db, [look.announcement, ...[...look.menu, ...look.footerLinks].map(link => link.label)]),
  ])
  const announcement = wordingOf(look.announcement)
  const translateLink = ({ label, href }: Link): Shop['menu'][number] =>
    ({ label: wordingOf(label).text, href, ...langOf(wordingOf(label)) })
  const { words, offered } = currentLanguage()

  return {
    name,
    logo: look.logo ? toPicture({ source: look.logo, alt: name }) : null,
    logoInk: await logoInkOf(db, look.logo),
    theme: look.theme,
    pictureShape: look.pictureShape,
    announcement: announcement.text,
    ...announcement.lang && { announcementLang: announcement.lang },
    announcementHref: look.announcementHref,
    menu: look.menu.length ? look.menu.map(translateLink) : usualMenu(shown, categories.length > shown.length),
    footerLinks: look.footerLinks.map(translateLink),
    accent: look.accent ? readableAccent(look.accent) : null,
    pages,
    siteUrl: settings.siteUrl,
    currency,
    locale: localeOf(words, { offered, locale: settings.locale }),
    taxNote: taxNoteOf(tax),
    categories: shown,
    demo: settings.demo
      ? { email: SAMPLE_CUSTOMER.email, password: SAMPLE_CUSTOMER.password, code: SAMPLE_CODE }
      : null,
  }
}
