import { setImmediate as letOthersRun } from 'node:timers/promises'
import { type RawBuilder, sql } from 'kysely'
import { DAY_MS } from '#shared/days'
import type { Database, Tables } from '../../db/tables'
import { LOOK_BACK_MS } from '../pricing/sales'

const BATCH_SIZE = 500
const MAIL_KEPT_MS = 30 * DAY_MS

type ExpiredRows = [table: keyof Tables, key: string, isExpired: RawBuilder<unknown>]

function expiredRows(now: number): ExpiredRows[] {
  return [
    ['sessions', 'token_hash', sql`expires_at <= ${now}`],
    // Deleting a guest also deletes their cart and wishlist. Their orders stay.
    ['shoppers', 'id', sql`user_id is null and not exists (select 1 from sessions where shopper_id = shoppers.id)`],
    ['password_resets', 'token_hash', sql`expires_at <= ${now}`],
    ['throttles', 'key_hash', sql`resets_at <= ${now}`],
    ['mail', 'id', sql`status != 'queued' and queued_at <= ${now - MAIL_KEPT_MS}`],
    ['price_history', 'id', sql`ended_at < ${now - LOOK_BACK_MS}`],
  ]
}

/** Deletes expired rows in small batches, so that no shopper waits long for the write lock. */
export async function cleanUp(db: Database, closing: AbortSignal): Promise<void> {
  for (const [name, key, isExpired] of expiredRows(Date.now())) {
    const [table, id] = [sql.table(name), sql.ref(key)]
    while (!closing.aborted) {
      const { rows } = await sql<{ id: unknown }>`
        select ${id} as id from ${table} where ${isExpired} limit ${BATCH_SIZE}`.execute(db)
      if (!rows.length) break
      await sql`delete from ${table} where ${id} in (${sql.join(rows.map(row => row.id))}) and ${isExpired}`.execute(db)
      await letOthersRun()
    }
  }
}
