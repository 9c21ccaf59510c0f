import { ShopError } from '#shared/errors'
import type { PageLink, TextPage } from '#shared/types/shop'
import type { Database } from '../../db/tables'
import { excerptOf } from '../catalog/description'

export function pageLinks(db: Database): Promise<PageLink[]> {
  return db.selectFrom('pages').select(['slug', 'title']).orderBy('id').limit(20).execute()
}

export async function readTextPage(db: Database, slug: string): Promise<TextPage> {
  const page = await db.selectFrom('pages').select(['slug', 'title', 'html']).where('slug', '=', slug)
    .executeTakeFirst()
  if (!page) throw new ShopError('NOT_FOUND', 'We have no such page.')
  return { ...page, description: excerptOf(page.html) }
}
