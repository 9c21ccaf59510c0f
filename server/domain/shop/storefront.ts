import type { TaxRules } from '#shared/schemas/rates'
import type { Home, Shop } from '#shared/types/shop'
import type { Database } from '../../db/tables'
import type { Settings } from '../../settings'
import { SAMPLE_CUSTOMER } from '../accounts/sample-customer'
import { toCard } from '../catalog/cards'
import { parsePicture, toPicture } from '../catalog/display'
import { type CountedCategory, stockedCategories } from '../listing/categories'
import { readSetting } from '../settings/stored-settings'
import { readableAccent } from './accent'
import { pageLinks } from './pages'
import { SAMPLE_CODE } from './sample-rates'

async function largestCategories(db: Database): Promise<CountedCategory[]> {
  return (await stockedCategories(db)).slice(0, 6)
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
    largestCategories(db),
    pageLinks(db),
  ])
  const name = look.name || settings.shopName
  return {
    name,
    logo: look.logo ? toPicture({ source: look.logo, alt: name }) : null,
    accent: look.accent ? readableAccent(look.accent) : null,
    pages,
    siteUrl: settings.siteUrl,
    currency,
    locale: settings.locale,
    taxNote: taxNoteOf(tax),
    categories: categories.map(({ slug, name }) => ({ slug, name })),
    demo: settings.demo
      ? { email: SAMPLE_CUSTOMER.email, password: SAMPLE_CUSTOMER.password, code: SAMPLE_CODE }
      : null,
  }
}

export async function describeHome(db: Database): Promise<Home> {
  const listings = db.selectFrom('listings').selectAll()
  const [look, categories, featured, onSale] = await Promise.all([
    readSetting(db, 'look'),
    largestCategories(db),
    listings.orderBy('product_id').limit(8).execute(),
    listings.where('compare_at_price', 'is not', null).where('available', '=', 1)
      .orderBy('product_id', 'desc').limit(4).execute(),
  ])
  const coverIds = categories.map(category => category.newestProductId)
  const covers = coverIds.length ? await listings.where('product_id', 'in', coverIds).execute() : []

  return {
    headline: look.headline,
    intro: look.intro,
    picture: look.picture ? toPicture({ source: look.picture, alt: '' }) : null,
    categories: categories.map(({ newestProductId, ...category }) => ({
      ...category,
      picture: parsePicture(covers.find(cover => cover.product_id === newestProductId)?.picture ?? null),
    })),
    featured: featured.map(toCard),
    onSale: onSale.map(toCard),
  }
}
