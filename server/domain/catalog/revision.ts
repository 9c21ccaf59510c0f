import { CompiledQuery } from 'kysely'
import type { Database } from '../../db/tables'
import { beforeCommit } from '../../db/transactions'

// Compiled once: every request runs this query, and building it would take longer than running it.
const REVISION = CompiledQuery.raw('select revision from catalog_revision')

/** The catalogue's version number. It goes up with every change that a public page could show, in any process. */
export async function currentRevision(db: Database): Promise<number> {
  const { rows: [row] } = await db.executeQuery<{ revision: number }>(REVISION)
  if (!row) throw new Error('The table catalog_revision has lost its row.')
  return row.revision
}

async function raiseRevision(trx: Database): Promise<void> {
  const { revision } = await trx.updateTable('catalog_revision').set(eb => ({ revision: eb('revision', '+', 1) }))
    .returning('revision').executeTakeFirstOrThrow()
  await trx.updateTable('listings').set({ revision }).where('revision', 'is', null).execute()
}

/**
 * Raises the revision, which invalidates the caches. The update runs just before the commit, so that the revision's row
 * is locked briefly, and always after any other lock.
 */
export function moveRevision(trx: Database): Promise<void> {
  return beforeCommit(trx, raiseRevision)
}
