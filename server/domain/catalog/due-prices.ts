// Makes sales begin and end on time. A timer alone would be late by its interval, so each request asks too.

import { setTimeout as pause } from 'node:timers/promises'
import { CompiledQuery } from 'kysely'
import type { Database } from '../../db/tables'
import { lockRows, transact } from '../../db/transactions'
import { log } from '../../log'
import { refreshListings } from './refresh'
import { currentRevision } from './revision'

/** How long a read waits for new prices. They need the write lock, which a large import can hold for a minute. */
const PATIENCE_MS = 5000

// Compiled once: every request runs this query.
const STATE = CompiledQuery.raw(`
  select revision, (select min(reprice_at) from variants where reprice_at is not null) as due from catalog_revision`)

interface Run {
  done: Promise<void>
  /** Never rejects. */
  doneOrLate: Promise<void>
}

/** The requests of one process share one run. */
const runs = new WeakMap<Database, Run>()

async function dueProducts(db: Database): Promise<number[]> {
  const rows = await db.selectFrom('variants').select('product_id').where('reprice_at', '<=', Date.now()).execute()
  return [...new Set(rows.map(row => row.product_id))]
}

/** Reprices the products whose sale has begun or ended. Any number of processes may call it at once. */
export async function applyDuePrices(db: Database): Promise<void> {
  while ((await dueProducts(db)).length) {
    await transact(db, async (trx) => {
      const locked = new Set(await dueProducts(trx))
      await lockRows(trx, 'products', [...locked])
      // Another process may have done them while this one waited.
      await refreshListings(trx, (await dueProducts(trx)).filter(id => locked.has(id)))
    })
  }
}

function startRun(db: Database): Run {
  const done = applyDuePrices(db).finally(() => runs.delete(db))
  const settled = done.catch((error: unknown) => log.error({ err: error }, 'a sale could not begin or end yet'))
  const run = { done, doneOrLate: Promise.race([settled, pause(PATIENCE_MS, undefined, { ref: false })]) }
  runs.set(db, run)
  return run
}

/**
 * The catalogue's revision, once every sale that is due has begun or ended. If that fails or takes long, a request that
 * only reads goes on with the old prices. One that writes, such as a checkout, never does.
 */
export async function revisionWithDuePrices(db: Database, purpose: 'read' | 'write'): Promise<number> {
  const { rows: [state] } = await db.executeQuery<{ revision: number, due: number | null }>(STATE)
  if (!state) return currentRevision(db)
  if (state.due === null || state.due > Date.now()) return state.revision
  const run = runs.get(db) ?? startRun(db)
  await (purpose === 'read' ? run.doneOrLate : run.done)
  return currentRevision(db)
}
