import type { Database } from '#server/db/tables'
import { lockJob, transact } from '#server/db/transactions'
import { sanitizeDescription } from '#server/domain/catalog/description'
import { moveRevision } from '#server/domain/catalog/revision'
import { slugForTitle } from '#server/domain/import/slug'
import { t } from '#server/language'
import { fieldError } from '#shared/errors'
import { slugify } from '#shared/text'
import type { Page } from '#shared/types/catalog'
import type { AdminPage, PageInput, PageRow } from '#layers/admin/shared/pages'
import type { ListFilter } from '#layers/admin/shared/versioned'
import { requireFound, paginateRows } from './lists'
import { filterByWords } from './search'
import { requireVersion, versioned } from './versions'

export async function listPages(db: Database, filter: ListFilter): Promise<Page<PageRow>> {
  const pages = await db.selectFrom('pages').select(['id', 'slug', 'title']).orderBy('id').execute()
  return paginateRows(filterByWords(pages, filter.q, ({ title }) => [title]), filter, row => row)
}

export async function findPage(db: Database, id: number): Promise<AdminPage> {
  const row = await db.selectFrom('pages').select(['id', 'slug', 'title', 'body'])
    .where('id', '=', id).executeTakeFirst()
  return versioned(requireFound(row, 'page'))
}

/** Creates a page if there is no id. A page keeps its first slug, so that links to it keep working. */
export function savePage(db: Database, input: PageInput, id?: number): Promise<AdminPage> {
  const columns = { title: input.title, body: input.body, html: sanitizeDescription(input.body, 'body') }
  return transact(db, async (trx) => {
    await lockJob(trx, 'edit pages')
    await moveRevision(trx)
    if (id) {
      requireVersion(await findPage(trx, id), input)
      await trx.updateTable('pages').set(columns).where('id', '=', id).execute()
      return findPage(trx, id)
    }
    const others = await trx.selectFrom('pages').select(['slug', 'title']).execute()
    const slug = slugForTitle(input.title, slugify(input.title) || 'page', others)
    if (!slug) throw fieldError('NAME_TAKEN', 'title', t('Another page has this address. Choose another title.'))
    const made = await trx.insertInto('pages').values({ ...columns, slug }).returning('id').executeTakeFirstOrThrow()
    return findPage(trx, made.id)
  })
}

export function removePage(db: Database, id: number): Promise<void> {
  return transact(db, async (trx) => {
    await trx.deleteFrom('pages').where('id', '=', id).execute()
    await moveRevision(trx)
  })
}
