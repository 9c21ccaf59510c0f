import { sql } from 'kysely'
import { ShopError } from '#shared/errors'
import type { Database } from '../../db/tables'
import { transact } from '../../db/transactions'
import { t } from '../../language'
import { hashToken } from './tokens'

interface Limit {
  minutes: number
  byAccount: number
  /** Limit for one IP address. High enough that an office that shares one does not reach it. */
  byAddress: number
  /** If true, successful attempts are not counted. */
  failuresOnly: boolean
}

const LIMITS = {
  password: { minutes: 15, byAccount: 10, byAddress: 200, failuresOnly: true },
  code: { minutes: 15, byAccount: 15, byAddress: 200, failuresOnly: true },
  registration: { minutes: 15, byAccount: 10, byAddress: 300, failuresOnly: false },
  reset: { minutes: 15, byAccount: 10, byAddress: 100, failuresOnly: false },
  checkout: { minutes: 15, byAccount: 60, byAddress: 1000, failuresOnly: false },
} satisfies Record<string, Limit>

export interface Attempt {
  action: keyof typeof LIMITS
  /** An email address, or a shopper's id. */
  account: string | number
  address: string
}

/** Hashed, so that the table does not reveal email or IP addresses. */
function keyOf(action: Attempt['action'], by: 'account' | 'address', who: string | number): string {
  return hashToken(`${action} ${by} ${who}`)
}

async function countAttempt(trx: Database, key: string, limit: number, minutes: number): Promise<void> {
  const now = Date.now()
  const isExpired = sql`throttles.resets_at <= ${now}`
  const row = await trx.insertInto('throttles')
    .values({ key_hash: key, attempts: 1, resets_at: now + minutes * 60_000 })
    .onConflict(conflict => conflict.column('key_hash').doUpdateSet({
      attempts: sql`case when ${isExpired} then 1 else throttles.attempts + 1 end`,
      resets_at: sql`case when ${isExpired} then excluded.resets_at else throttles.resets_at end`,
    }))
    .returningAll().executeTakeFirstOrThrow()
  if (row.attempts <= limit) return
  const retryAfter = Math.ceil((row.resets_at - now) / 1000)
  const message = t('{count, plural, one {Too many attempts. Please try again in # minute.} '
    + 'other {Too many attempts. Please try again in # minutes.}}', { count: Math.ceil(retryAfter / 60) })
  throw new ShopError('TOO_MANY_ATTEMPTS', message, { retryAfter })
}

/**
 * Rate limiting: runs `work` unless it has been tried too often. The counts are in the database, so all processes share
 * them. An attempt is counted before it runs, so that parallel requests cannot all pass the limit.
 */
export async function throttled<Result>(db: Database, attempt: Attempt, work: () => Promise<Result>): Promise<Result> {
  const { minutes, byAccount, byAddress, failuresOnly } = LIMITS[attempt.action]
  const account = keyOf(attempt.action, 'account', attempt.account)
  const address = keyOf(attempt.action, 'address', attempt.address)
  await transact(db, async (trx) => {
    await countAttempt(trx, account, byAccount, minutes)
    await countAttempt(trx, address, byAddress, minutes)
  })
  const result = await work()
  if (failuresOnly) {
    await transact(db, async (trx) => {
      for (const key of [account, address]) {
        await trx.updateTable('throttles').set(eb => ({ attempts: eb('attempts', '-', 1) }))
          .where('key_hash', '=', key).execute()
      }
    })
  }
  return result
}

/** Called when a password is replaced. Otherwise a stranger's wrong guesses could keep the owner locked out. */
export async function clearFailedSignIns(db: Database, email: string): Promise<void> {
  await db.deleteFrom('throttles').where('key_hash', '=', keyOf('password', 'account', email)).execute()
}
