import { ShopError } from '#shared/errors'
import type { PageLink, TextPage } from '#shared/types/shop'
import type { Database } from '../../db/tables'
import { excerptOf } from '../catalog/description'
import { readSetting } from '../settings/stored-settings'

const TERMS = /\b(?:terms|conditions|agb|cgv)\b/i
const RETURNS = /\b(?:returns?|refunds?|withdrawal|cancellation|widerruf\w*)\b/i
const PRIVACY = /\b(?:privacy|datenschutz\w*|confidentialit\w*|privacidad)/i

export function pageLinks(db: Database): Promise<PageLink[]> {
  return db.selectFrom('pages').select(['slug', 'title']).orderBy('id').limit(20).execute()
}

/** Those that the merchant chose, or else the first whose name says so. */
export async function findLegalPages(db: Database): Promise<Record<'terms' | 'returns' | 'privacy', PageLink | null>> {
  const { termsPage, returnsPage } = await readSetting(db, 'orders')
  const pages = await db.selectFrom('pages').select(['slug', 'title']).orderBy('id').execute()
  const find = (chosen: string, name: RegExp): PageLink | null =>
    pages.find(page => page.slug === chosen) ?? pages.find(page => name.test(`${page.slug} ${page.title}`)) ?? null
  return { terms: find(termsPage, TERMS), returns: find(returnsPage, RETURNS), privacy: find('', PRIVACY) }
}

/** The pages that checkout links to. */
export async function legalPages(db: Database): Promise<PageLink[]> {
  const { terms, returns } = await findLegalPages(db)
  return [...new Set([terms, returns])].filter(page => page !== null)
}

export async function readTextPage(db: Database, slug: string): Promise<TextPage> {
  const page = await db.selectFrom('pages').select(['slug', 'title', 'html']).where('slug', '=', slug)
    .executeTakeFirst()
  if (!page) throw new ShopError('NOT_FOUND', 'We have no such page.')
  return { ...page, description: excerptOf(page.html) }
}
