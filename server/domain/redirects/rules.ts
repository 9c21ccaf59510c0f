// Stores the merchant's own redirects.

import type { Selectable } from 'kysely'
import { fieldError } from '#shared/errors'
import { formatNumber } from '#shared/numbers'
import { MAX_REDIRECTS } from '#shared/schemas/redirect'
import { batches } from '../../db/batches'
import type { Database, Tables } from '../../db/tables'
import { lockJob } from '../../db/transactions'
import { t } from '../../language'
import { messageLocale } from '../../message-locale'
import { findLoops, loopMessage } from './loops'
import { normalizePath } from './paths'
import type { OwnAddresses, Rules } from './rule-steps'

/** PostgreSQL cannot index a text of more than about 2,700 bytes. */
const MAX_KEY_BYTES = 2000

export interface Rule {
  from: string
  to: string
}

/** Take it before reading the redirects that a change is checked against. Two changes could each make half a loop. */
export function lockRedirects(trx: Database): Promise<void> {
  return lockJob(trx, 'edit redirects')
}

export async function loadRules(db: Database): Promise<Rules> {
  const rows = await db.selectFrom('redirects').select(['from_path', 'to_path']).execute()
  return new Map(rows.map(row => [row.from_path, row.to_path]))
}

/** The key of an old address. Throws if it is too long to store. */
export function keyOf(from: string): string {
  const key = normalizePath(from)
  if (Buffer.byteLength(key) <= MAX_KEY_BYTES) return key
  throw fieldError('INVALID_INPUT', 'from', t('This address is too long for a redirect.'))
}

export function tooManyRedirects(): string {
  return t('A shop can have up to {max} redirects. Leave out or delete those that you no longer need.',
    { max: formatNumber(MAX_REDIRECTS, messageLocale()) })
}

/** Adds a redirect, or changes the one with this id. Call it under `lockRedirects`. */
export async function storeRule(
  trx: Database,
  own: OwnAddresses,
  { from, to }: Rule,
  id?: number,
): Promise<Selectable<Tables['redirects']>> {
  const key = keyOf(from)
  const rules = await loadRules(trx)
  if (id) {
    const edited = await trx.selectFrom('redirects').select('from_path').where('id', '=', id).executeTakeFirstOrThrow()
    rules.delete(edited.from_path)
  }
  if (rules.has(key)) throw fieldError('NAME_TAKEN', 'from', t('This address has a redirect already. Edit that one.'))
  if (rules.size >= MAX_REDIRECTS) throw fieldError('INVALID_INPUT', 'from', tooManyRedirects())
  const loops = await findLoops(trx, own, rules.set(key, to), [key])
  if (loops.flat().some(step => step.from === key)) throw fieldError('INVALID_INPUT', 'to', loopMessage())

  const columns = { from_path: key, to_path: to }
  const row = id
    ? trx.updateTable('redirects').set(columns).where('id', '=', id).returningAll()
    : trx.insertInto('redirects').values(columns).returningAll()
  return row.executeTakeFirstOrThrow()
}

/** Adds and updates many, whose `from` is a key. The caller holds `lockRedirects`, and has checked for loops. */
export async function writeRules(trx: Database, rules: Rule[]): Promise<void> {
  for (const batch of batches(rules)) {
    await trx.insertInto('redirects').values(batch.map(({ from, to }) => ({ from_path: from, to_path: to })))
      .onConflict(conflict => conflict.column('from_path').doUpdateSet(eb => ({ to_path: eb.ref('excluded.to_path') })))
      .execute()
  }
}
