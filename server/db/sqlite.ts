import { setTimeout as pause } from 'node:timers/promises'
import type Sqlite from 'better-sqlite3'
import {
  CompiledQuery, type DatabaseConnection, type Dialect, type Driver, type QueryResult,
  SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler,
} from 'kysely'
import { codeOf } from '../explain'
import { loadSqlite } from './sqlite-package.mjs'

// A SQLite driver for Kysely. Kysely's own has one connection, and blocks the event loop while it waits for another
// process's lock. This one reads on a second connection, and waits for the write lock without blocking.

const LOCK_TIMEOUT_MS = 30_000
const MAX_CACHED_STATEMENTS = 500
/** A quarter of the default. The operating system keeps the file in memory too, once for all workers. */
const READER_CACHE_KB = 4000

class Handle {
  readonly #statements = new Map<string, Sqlite.Statement>()

  constructor(readonly sqlite: Sqlite.Database) {}

  prepare(sql: string): Sqlite.Statement {
    let statement = this.#statements.get(sql)
    if (!statement) {
      if (this.#statements.size >= MAX_CACHED_STATEMENTS) this.#statements.clear()
      statement = this.sqlite.prepare(sql)
      this.#statements.set(sql, statement)
    }
    return statement
  }

  run<Row>({ sql, parameters }: CompiledQuery): QueryResult<Row> {
    const statement = this.prepare(sql)
    if (statement.reader) return { rows: statement.all(parameters) as Row[] }
    return { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) }
  }
}

async function whenUnlocked<Result>(work: () => Result): Promise<Result> {
  const deadline = Date.now() + LOCK_TIMEOUT_MS
  for (let wait = 1; ; wait = Math.min(wait * 2, 25)) {
    try {
      return work()
    }
    catch (error) {
      if (!codeOf(error).startsWith('SQLITE_BUSY') || Date.now() > deadline) throw error
      await pause(wait)
    }
  }
}

class DatabaseFile {
  // The first holds the lock. A chain of promises would keep the last writer's whole request in memory.
  readonly #writers = new Set<() => void>()

  private constructor(readonly writer: Handle, readonly reader: Handle) {}

  static async open(path: string): Promise<DatabaseFile> {
    const Database = await loadSqlite()
    const writer = new Database(path, { timeout: 0 })
    const pragmas = 'pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on'
    await whenUnlocked(() => writer.exec(pragmas))
    const reader = new Database(path, { readonly: true }).exec(`pragma cache_size = -${READER_CACHE_KB}`)
    return new DatabaseFile(new Handle(writer), new Handle(reader))
  }

  /** A mutex for this process's writers. Resolves, once earlier writers are done, to the function that releases it. */
  acquireWriteLock(): Promise<() => void> {
    return new Promise((resolve) => {
      const begin = (): void => resolve(() => {
        if (this.#writers.delete(begin)) this.#writers.values().next().value?.()
      })
      if (this.#writers.add(begin).size === 1) begin()
    })
  }
}

class Connection implements DatabaseConnection {
  #releaseWriteLock: (() => void) | undefined

  constructor(private readonly file: DatabaseFile) {}

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    const { reader, writer } = this.file
    if (this.#releaseWriteLock) return writer.run(query)
    if (/^(?:select|with)\b/i.test(query.sql) && reader.prepare(query.sql).readonly) return reader.run(query)
    const releaseWriteLock = await this.file.acquireWriteLock()
    return whenUnlocked(() => writer.run<Row>(query)).finally(releaseWriteLock)
  }

  streamQuery(): never {
    throw new Error('Read large results in batches: this driver does not stream.')
  }

  async begin(): Promise<void> {
    this.#releaseWriteLock = await this.file.acquireWriteLock()
    // Take the write lock at once: SQLite cannot wait for it in a transaction that has already read.
    await whenUnlocked(() => this.file.writer.run(CompiledQuery.raw('begin immediate')))
  }

  async end(verb: 'commit' | 'rollback'): Promise<void> {
    // After some faults, such as a full disk, SQLite has rolled back already.
    if (verb === 'commit' || this.file.writer.sqlite.inTransaction) await this.executeQuery(CompiledQuery.raw(verb))
  }

  release(): void {
    this.#releaseWriteLock?.()
  }
}

function sqliteDriver(path: string): Driver {
  let file: DatabaseFile
  return {
    init: async () => void (file = await DatabaseFile.open(path)),
    acquireConnection: () => Promise.resolve(new Connection(file)),
    beginTransaction: (connection: Connection) => connection.begin(),
    commitTransaction: (connection: Connection) => connection.end('commit'),
    rollbackTransaction: (connection: Connection) => connection.end('rollback'),
    releaseConnection: (connection: Connection) => Promise.resolve(connection.release()),
    async destroy() {
      const releaseWriteLock = await file.acquireWriteLock()
      file.reader.sqlite.close()
      file.writer.sqlite.close()
      releaseWriteLock()
    },
  }
}

export function sqliteDialect(path: string): Dialect {
  return {
    createDriver: () => sqliteDriver(path),
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: db => new SqliteIntrospector(db),
  }
}
