import { ShopError } from '#shared/errors'
import type { PageLink, TextPage } from '#shared/types/shop'
import type { Database } from '../../db/tables'
import { t } from '../../language'
import { excerptOf } from '../catalog/description'
import { readSetting } from '../settings/stored-settings'
import { langOf, pickWording, readsTranslations } from '../translations/wording'
import { isNamed, type LegalPage } from './legal-page-names'

async function translateLinks(db: Database, links: PageLink[]): Promise<PageLink[]> {
  if (!links.length || !readsTranslations()) return links
  const rows = await db.selectFrom('page_translations as translation').innerJoin('pages', 'pages.id', 'page_id')
    .select(['slug', 'language', 'translation.title']).where('slug', 'in', links.map(link => link.slug)).execute()
  return links.map(({ slug, title: original }) => {
    const title = pickWording(original, rows.filter(row => row.slug === slug), row => row.title)
    return { slug, title: title.text, ...langOf(title) }
  })
}

export async function pageLinks(db: Database): Promise<PageLink[]> {
  return translateLinks(db, await db.selectFrom('pages').select(['slug', 'title']).orderBy('id').limit(20).execute())
}

/** Those that the merchant chose, or else the first whose name says so. */
export async function findLegalPages(db: Database): Promise<Record<LegalPage, PageLink | null>> {
  const { termsPage, returnsPage } = await readSetting(db, 'orders')
  const pages = await db.selectFrom('pages').select(['slug', 'title']).orderBy('id').execute()
  const find = (chosen: string, kind: LegalPage): PageLink | null =>
    pages.find(page => page.slug === chosen) ?? pages.find(page => isNamed(kind, `${page.slug} ${page.title}`)) ?? null
  return { terms: find(termsPage, 'terms'), returns: find(returnsPage, 'returns'), privacy: find('', 'privacy') }
}

/** The pages that checkout links to. */
export async function legalPages(db: Database): Promise<PageLink[]> {
  const { terms, returns } = await findLegalPages(db)
  return translateLinks(db, [...new Set([terms, returns])].filter(page => page !== null))
}

export async function readTextPage(db: Database, slug: string): Promise<TextPage> {
  const page = await db.selectFrom('pages').select(['id', 'title', 'html']).where('slug', '=', slug)
    .executeTakeFirst()
  if (!page) throw new ShopError('NOT_FOUND', t('We have no such page.'))
  const rows = readsTranslations()
    ? await db.selectFrom('page_translations').selectAll().where('page_id', '=', page.id).execute()
    : []
  const title = pickWording(page.title, rows, row => row.title)
  const html = pickWording(page.html, rows, row => row.html)
  return {
    slug,
    title: title.text,
    ...langOf(title),
    html: html.text,
    ...html.lang && { htmlLang: html.lang },
    description: excerptOf(html.text),
  }
}
