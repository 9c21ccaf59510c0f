import { chmod, copyFile, mkdtemp, open, rename, rm } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { sql } from 'kysely'
import { connect, sqliteFileIn } from '../../db/connect'
import { hasOtherLayerVersion } from '../../db/layer-schemas'
import { migrate, SCHEMA_VERSION, versionOf } from '../../db/migrate'
import type { Database } from '../../db/tables'
import { isPostgres, transact } from '../../db/transactions'
import { explain } from '../../explain'
import { SetupError } from '../../settings'
import { copyShop } from './copy'

// A backup is always a SQLite database, even of a PostgreSQL shop. So the normal migrations can upgrade an old backup.

async function inScratchFolder<Result>(parent: string, work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(parent, '.bodega-'))
  return work(folder).finally(() => rm(folder, { recursive: true, force: true }))
}

function withSqliteIn<Result>(dataDir: string, work: (db: Database) => Promise<Result>): Promise<Result> {
  const db = connect({ dataDir, databaseUrl: undefined })
  return work(db).finally(() => db.destroy())
}

async function snapshot(db: Database, folder: string): Promise<string[]> {
  if (!isPostgres(db)) return sql`vacuum into ${sqliteFileIn(folder)}`.execute(db).then(() => [])
  if (await versionOf(db) !== SCHEMA_VERSION || await hasOtherLayerVersion(db)) {
    throw new SetupError(
      'The database is of another version of Bodega. Take the backup with the version that runs the shop.',
    )
  }
  return withSqliteIn(folder, async (copy) => {
    await migrate(copy)
    return db.transaction().setIsolationLevel('repeatable read')
      .execute(source => transact(copy, trx => copyShop(source, trx)))
  })
}

/**
 * Writes a consistent snapshot of the shop without blocking it. The file appears complete or not at all.
 * Returns the layers that it lacks: from PostgreSQL, those that have been deleted.
 */
export function backUp(db: Database, file: string): Promise<string[]> {
  return inScratchFolder(dirname(file), async (folder) => {
    const layersLeftOut = await snapshot(db, folder)
    const written = await open(sqliteFileIn(folder), 'r+')
    await written.chmod(0o600).then(() => written.sync()).finally(() => written.close())
    await rename(sqliteFileIn(folder), file)
    return layersLeftOut
  })
}

async function requireIntact(backup: Database): Promise<void> {
  try {
    const { rows: [verdict] } = await sql<{ integrity_check: string }>`pragma integrity_check(1)`.execute(backup)
    if (verdict?.integrity_check !== 'ok') throw new Error(verdict?.integrity_check)
    await versionOf(backup)
  }
  catch (error) {
    throw new SetupError(`The file is damaged, or is no Bodega backup (${explain(error)}). Nothing was changed.`)
  }
}

async function hasShopData(db: Database): Promise<boolean> {
  const { rows } = await sql`select 1 from products union all select 1 from users union all select 1 from pages
    union all select 1 from categories union all select 1 from discount_codes
    union all select 1 from settings where name != 'currency' limit 1`.execute(db)
  return rows.length > 0
}

/**
 * Restores a backup in one transaction. The file is not changed: it is copied to `scratch` and migrated there.
 * Returns the layers that the backup has and this shop lacks.
 */
export function restore(
  db: Database,
  file: string,
  { scratch, force }: { scratch: string, force: boolean },
): Promise<string[]> {
  return inScratchFolder(scratch, async (folder) => {
    await copyFile(file, sqliteFileIn(folder))
    await chmod(sqliteFileIn(folder), 0o600)
    return withSqliteIn(folder, async (backup) => {
      await requireIntact(backup)
      await migrate(backup)
      return transact(db, async (trx) => {
        if (!force && await hasShopData(trx)) {
          throw new SetupError(
            'There is a shop here already. To replace all that it holds, back it up, and add --force.',
          )
        }
        return copyShop(backup, trx)
      })
    })
  })
}
