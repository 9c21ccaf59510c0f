import type { Database } from '#server/db/tables'
import { lockJob, transact } from '#server/db/transactions'
import { sanitizeDescription } from '#server/domain/catalog/description'
import { moveRevision } from '#server/domain/catalog/revision'
import { slugForTitle } from '#server/domain/import/slug'
import { forgetAddresses, leaveRedirect } from '#server/domain/redirects/former-slugs'
import { readSetting, writeSetting } from '#server/domain/settings/stored-settings'
import { t } from '#server/language'
import { fieldError } from '#shared/errors'
import { slugify } from '#shared/text'
import type { Page } from '#shared/types/catalog'
import type { AdminPage, PageInput, PageRow } from '#layers/admin/shared/pages'
import type { ListFilter } from '#layers/admin/shared/versioned'
import { chosenSlug } from './chosen-slug'
import { requireFound, paginateRows } from './lists'
import { followPage } from './look'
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

/** Checkout's settings name the terms and the returns page by their slugs. */
async function followLegalPage(trx: Database, from: string, to: string): Promise<void> {
  await lockJob(trx, 'edit settings')
  const orders = await readSetting(trx, 'orders')
  const { termsPage, returnsPage } = orders
  if (![termsPage, returnsPage].includes(from)) return
  const follow = (slug: string): string => slug === from ? to : slug
  await writeSetting(trx, 'orders', { ...orders, termsPage: follow(termsPage), returnsPage: follow(returnsPage) })
}

/** Creates a page if there is no id. A page with a new title keeps its slug, unless the input has another. */
export function savePage(db: Database, input: PageInput, id?: number): Promise<AdminPage> {
  const columns = { title: input.title, body: input.body, html: sanitizeDescription(input.body, 'body') }
  return transact(db, async (trx) => {
    await lockJob(trx, 'edit pages')
    const own = id ? await findPage(trx, id) : undefined
    if (own) requireVersion(own, input)
    const all = await trx.selectFrom('pages').select(['slug', 'title']).execute()
    const chosen = chosenSlug(input.slug, own?.slug, all)
    if (own) {
      await trx.updateTable('pages').set({ ...columns, slug: chosen }).where('id', '=', own.id).execute()
      if (chosen) {
        await leaveRedirect(trx, 'page', own, { id: own.id, slug: chosen })
        await followPage(trx, own.slug, chosen)
        await followLegalPage(trx, own.slug, chosen)
      }
      // Last, since it is the last lock that any transaction takes.
      await moveRevision(trx)
      return findPage(trx, own.id)
    }
    const slug = chosen ?? slugForTitle(input.title, slugify(input.title) || 'page', all)
    if (!slug) throw fieldError('NAME_TAKEN', 'title', t('Another page has this address. Choose another title.'))
    const made = await trx.insertInto('pages').values({ ...columns, slug }).returning('id').executeTakeFirstOrThrow()
    await moveRevision(trx)
    return findPage(trx, made.id)
  })
}

export function removePage(db: Database, id: number): Promise<void> {
  return transact(db, async (trx) => {
    const gone = await trx.deleteFrom('pages').where('id', '=', id).returning(['id', 'slug']).executeTakeFirst()
    if (gone) await forgetAddresses(trx, 'page', gone)
    await moveRevision(trx)
  })
}
