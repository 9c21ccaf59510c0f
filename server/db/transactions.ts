import { PostgresIntrospector, sql } from 'kysely'
import type { Database } from './tables'

export function isPostgres(db: Database): boolean {
  return db.introspection instanceof PostgresIntrospector
}

type Step = (trx: Database) => Promise<void>

const lastSteps = new WeakMap<Database, Set<Step>>()

/** Runs the work in the caller's transaction, or in a new one. */
export function transact<Result>(db: Database, work: (trx: Database) => Promise<Result>): Promise<Result> {
  if (db.isTransaction) return work(db)
  return db.transaction().execute(async (trx) => {
    const steps = new Set<Step>()
    lastSteps.set(trx, steps)
    const result = await work(trx)
    for (const step of steps) {
      // Removed first, so that a later step can schedule this one again.
      steps.delete(step)
      await step(trx)
    }
    return result
  })
}

/**
 * Schedules a step for the end of `transact`. It runs once, however often it is scheduled. Outside a transaction it
 * runs at once.
 */
export async function beforeCommit(db: Database, step: Step): Promise<void> {
  const steps = lastSteps.get(db)
  if (steps) steps.add(step)
  else await step(db)
}

// SQLite has one writer at a time, so the locks below are only needed on PostgreSQL.

/**
 * A transaction that needs several locks takes them in this order, and rows in order of id, so none can deadlock.
 * An order's lock comes straight after its shopper's: see `changeOrder`.
 */
type LockedTable = 'shoppers' | 'discount_codes' | 'products'

/** Locks rows until the transaction ends. */
export async function lockRows(trx: Database, table: LockedTable, ids: number[]): Promise<void> {
  if (!isPostgres(trx) || !ids.length) return
  await sql`select from ${sql.table(table)} where id = any(${ids}) order by id for no key update`.execute(trx)
}

/** An advisory lock: only one transaction at a time, in any process, can do the named job. */
export async function lockJob(trx: Database, job: string): Promise<void> {
  if (isPostgres(trx)) await sql`select pg_advisory_xact_lock(hashtext(${`bodega ${job}`}))`.execute(trx)
}
