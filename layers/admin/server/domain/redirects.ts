import { type Selectable, sql } from 'kysely'
import type { Database, Tables } from '#server/db/tables'
import { transact } from '#server/db/transactions'
import { normalizePath } from '#server/domain/redirects/paths'
import { lockRedirects, storeRule } from '#server/domain/redirects/rules'
import { currentLanguage } from '#server/language'
import { MAX_REDIRECT_LENGTH, withoutSite } from '#shared/schemas/redirect'
import type { Page } from '#shared/types/catalog'
import type { AdminRedirect, RedirectInput } from '#layers/admin/shared/redirects'
import type { ListFilter } from '#layers/admin/shared/versioned'
import { paginate, requireFound } from './lists'
import { contains } from './search'
import { requireVersion, versioned } from './versions'

const SEARCHED_WORDS = 20

function toRedirect(row: Selectable<Tables['redirects']>): AdminRedirect {
  return { ...versioned({ from: row.from_path, to: row.to_path }), id: row.id }
}

/** A whole address that was pasted is also looked for as it would be stored. */
function spellingsOf(word: string): string[] {
  const key = word.includes('/') ? normalizePath(withoutSite(word)) : '/'
  return [word, word.toLowerCase(), ...key === '/' ? [] : [key]]
}

export function listRedirects(db: Database, filter: ListFilter): Promise<Page<AdminRedirect>> {
  const addresses = sql<string>`from_path || ' ' || lower(to_path)`
  // `hasAllWords` would take the accents off the words, and these columns keep theirs.
  const words = (filter.q ?? '').slice(0, MAX_REDIRECT_LENGTH).split(/[\s\p{Cc}]+/u, SEARCHED_WORDS)
  const query = db.selectFrom('redirects').selectAll().orderBy('id', 'desc')
    .where(({ and, or }) => and(words.map(word => or(spellingsOf(word).map(text => contains(addresses, text))))))
  return paginate(query, filter, toRedirect)
}

export async function findAdminRedirect(db: Database, id: number): Promise<AdminRedirect> {
  const row = await db.selectFrom('redirects').selectAll().where('id', '=', id).executeTakeFirst()
  return toRedirect(requireFound(row, 'redirect'))
}

/** Creates a redirect if there is no id. */
export function saveRedirect(db: Database, siteUrl: string, input: RedirectInput, id?: number): Promise<AdminRedirect> {
  const own = { siteUrl, languages: currentLanguage().offered }
  return transact(db, async (trx) => {
    await lockRedirects(trx)
    if (id) requireVersion(await findAdminRedirect(trx, id), input)
    return toRedirect(await storeRule(trx, own, input, id))
  })
}

export function removeRedirect(db: Database, id: number): Promise<void> {
  return transact(db, async (trx) => {
    await lockRedirects(trx)
    await trx.deleteFrom('redirects').where('id', '=', id).execute()
  })
}
