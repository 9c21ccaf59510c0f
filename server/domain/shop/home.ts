import { categoryPath } from '#shared/paths'
import type { SectionSetting } from '#shared/schemas/look'
import type { CategoryLink, ProductCard } from '#shared/types/catalog'
import type { CategoryTile, Home, HomeSection } from '#shared/types/shop'
import type { Database } from '../../db/tables'
import { t } from '../../language'
import { cardsBySlug, toCards } from '../catalog/cards'
import { parsePicture, toPicture } from '../catalog/display'
import { stockedCategories } from '../listing/categories'
import { readSetting } from '../settings/stored-settings'
import { loadTexts } from '../translations/phrases'
import { translateCategories } from '../translations/records'
import { langOf } from '../translations/wording'
import { SHOWN_CATEGORIES } from './storefront'

const ROW = 4

type Lists = Pick<Home, 'categories' | 'featured' | 'onSale'>

async function categoryTiles(db: Database): Promise<CategoryTile[]> {
  const categories = await translateCategories(db, (await stockedCategories(db)).slice(0, SHOWN_CATEGORIES))
  const ids = categories.map(category => category.coverProductId)
  const covers = ids.length
    ? await db.selectFrom('listings').select(['product_id', 'picture']).where('product_id', 'in', ids).execute()
    : []
  return categories.map(({ coverProductId, ...category }) => ({
    ...category,
    picture: parsePicture(covers.find(cover => cover.product_id === coverProductId)?.picture ?? null),
  }))
}

/** The merchant's choice, or the oldest products if none of those is public. */
async function featuredCards(db: Database, slugs: string[]): Promise<ProductCard[]> {
  const chosen = await cardsBySlug(db, slugs)
  if (chosen.length) return chosen
  return toCards(db, await db.selectFrom('listings').selectAll().orderBy('product_id').limit(2 * ROW).execute())
}

async function reducedCards(db: Database): Promise<ProductCard[]> {
  const rows = await db.selectFrom('listings').selectAll()
    .where(eb => eb(eb.fn.coalesce('prior_price', 'compare_at_price'), '>', eb.ref('price')))
    .where('available', '=', 1).orderBy('product_id', 'desc').limit(ROW).execute()
  return toCards(db, rows)
}

async function newestCards(db: Database, categoryId?: number): Promise<ProductCard[]> {
  const members = db.selectFrom('product_categories').select('product_id').where('category_id', '=', categoryId ?? 0)
  const rows = await db.selectFrom('listings').selectAll().where('available', '=', 1)
    .$if(categoryId !== undefined, all => all.where('product_id', 'in', members))
    .orderBy('product_id', 'desc').limit(ROW).execute()
  return toCards(db, rows)
}

async function categorySection(db: Database, { title, category: slug }: SectionSetting): Promise<HomeSection | false> {
  const category = await db.selectFrom('categories').select(['id', 'name']).where('slug', '=', slug).executeTakeFirst()
  if (!category) return false
  const products = await newestCards(db, category.id)
  const [link] = await translateCategories<CategoryLink>(db, title ? [] : [{ slug, name: category.name }])
  return products.length > 0
    && { kind: 'category', title: link?.name ?? title, ...langOf(link ?? {}), href: categoryPath(slug), products }
}

/** False if the section has nothing to show. */
async function fillSection(db: Database, setting: SectionSetting, lists: Lists): Promise<HomeSection | false> {
  const { kind, title, text, picture, href } = setting
  switch (kind) {
    case 'categories': return lists.categories.length > 1 && { kind, title: title || t('Shop by category') }
    case 'featured': return { kind, title: title || t('Featured'), href: '/products' }
    case 'sale': return lists.onSale.length > 0 && { kind, title: title || t('On sale') }
    case 'category': return categorySection(db, setting)
    case 'text': return { kind, title, text, href, ...picture && { picture: toPicture({ source: picture, alt: '' }) } }
    case 'newest': {
      const products = await newestCards(db)
      return products.length > 0 && { kind, title: title || t('New in'), href: '/products?sort=newest', products }
    }
  }
}

export async function describeHome(db: Database): Promise<Home> {
  const look = await readSetting(db, 'look')
  const [categories, featured, onSale]
    = await Promise.all([categoryTiles(db), featuredCards(db, look.featured), reducedCards(db)])
  const lists = { categories, featured, onSale }
  const sectionTexts = look.sections.flatMap(({ title, text }) => [title, text])
  const wordingOf = await loadTexts(db, [look.headline, look.intro, ...sectionTexts])
  const sections = await Promise.all(look.sections.map(async (setting) => {
    const [title, text] = [wordingOf(setting.title), wordingOf(setting.text)]
    const section = await fillSection(db, { ...setting, title: title.text, text: text.text }, lists)
    return section && { ...section, ...langOf(title), ...text.lang && { textLang: text.lang } }
  }))
  const [headline, intro] = [wordingOf(look.headline), wordingOf(look.intro)]
  return {
    headline: headline.text,
    intro: intro.text,
    ...headline.lang && { headlineLang: headline.lang },
    ...intro.lang && { introLang: intro.lang },
    picture: look.picture ? toPicture({ source: look.picture, alt: '' }) : null,
    ...lists,
    sections: sections.filter(section => section !== false),
  }
}
