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
      // So that a later step can ask for this one again.
      steps.delete(step)
      await step(trx)
    }
    return result
  })
}

/** Runs the step once, however often it is asked for, when `transact` has done the rest. Outside one, at once. */
export async function beforeCommit(db: Database, step: Step): Promise<void> {
  const steps = lastSteps.get(db)
  if (steps) steps.add(step)
  else await step(db)
}

// SQLite has one writer at a time, so the locks below are needed on PostgreSQL alone.

/**
 * A transaction that needs several locks takes them in this order, and rows in order of id, so none can deadlock.
 * An order's lock comes straight after its shopper's: see `changeOrder`.
 */
type LockedTable = 'shoppers' | 'discount_codes' | 'products'

/** Holds rows until the transaction ends. */
export async function lockRows(trx: Database, table: LockedTable, ids: number[]): Promise<void> {
  if (!isPostgres(trx) || !ids.length) return
  await sql`select from ${sql.table(table)} where id = any(${ids}) order by id for no key update`.execute(trx)
}

/** Lets one transaction at a time, in any process, do the named job. */
export async function lockJob(trx: Database, job: string): Promise<void> {
  if (isPostgres(trx)) await sql`select pg_advisory_xact_lock(hashtext(${`bodega ${job}`}))`.execute(trx)
}
