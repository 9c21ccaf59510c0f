import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { type Dialect, Kysely, PostgresDialect } from 'kysely'
import type { Settings } from '../settings'
import { sqliteDialect } from './sqlite'
import type { Database } from './tables'

export function sqliteFileIn(dataDir: string): string {
  return join(dataDir, 'bodega.sqlite')
}

// The pool is made at the first query, since Kysely ends only a pool that it has used. Its driver is imported then
// too, so that a shop on SQLite does not keep it in memory.
function postgresDialect(url: string): Dialect {
  return new PostgresDialect({ pool: async () => new (await import('./postgres')).WatchedPool(url) })
}

export function connect({ databaseUrl, dataDir }: Pick<Settings, 'databaseUrl' | 'dataDir'>): Database {
  if (databaseUrl) return new Kysely({ dialect: postgresDialect(databaseUrl) })
  mkdirSync(dataDir, { recursive: true, mode: 0o700 })
  return new Kysely({ dialect: sqliteDialect(sqliteFileIn(dataDir)) })
}
