import type { PostgresCursor, PostgresPool, PostgresPoolClient, PostgresQueryResult } from 'kysely'
import pg from 'pg'
import { ConnectionQueue } from './connection-queue'
import { isRefusal, newTag } from './postgres-probe'
import { noAnswer, SILENCE_LIMIT_MS, Watchdog } from './postgres-watchdog'

const CONNECTIONS = 10
/** How long to wait for a connection while all are busy. During an outage the wait ends sooner. */
const QUEUE_TIMEOUT_MS = 30_000
const KEEP_ALIVE_MS = 10_000

function createPool(connectionString: string): pg.Pool {
  // The driver gives 64-bit integers and their sums as text. The limits on prices keep ours safe as numbers.
  const types = new pg.TypeOverrides()
  types.setTypeParser(pg.types.builtins.INT8, Number)
  types.setTypeParser(pg.types.builtins.NUMERIC, Number)

  // No statement_timeout: pg sends it as a start-up parameter, which PgBouncer refuses.
  const pool = new pg.Pool({
    connectionString,
    types,
    max: CONNECTIONS,
    connectionTimeoutMillis: SILENCE_LIMIT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: KEEP_ALIVE_MS,
  })
  // A lost connection also fails the query that is using it. Without a listener, its error event would end the process.
  const ignore = (): void => undefined
  return pool.on('error', ignore).on('connect', (client) => {
    const { stream } = client.on('error', ignore).connection
    // On close, pg waits for the server to close its side. A dead server never does, and the process could not exit.
    stream.once('finish', () => stream.destroy())
  })
}

/** pg's pool, with the watchdog checking every query. */
export class WatchedPool implements PostgresPool {
  readonly #pool: pg.Pool
  readonly #watchdog: Watchdog
  readonly #queue = new ConnectionQueue(CONNECTIONS, QUEUE_TIMEOUT_MS)
  readonly #idle = new Set<pg.PoolClient>()

  constructor(connectionString: string) {
    this.#watchdog = new Watchdog(connectionString, () => this.#dropIdleConnections())
    this.#pool = createPool(connectionString)
      .on('release', (_error, client) => this.#idle.add(client))
      .on('acquire', client => this.#idle.delete(client))
      .on('remove', client => this.#idle.delete(client))
  }

  async connect(): Promise<PostgresPoolClient> {
    await this.#watchdog.requireAnswer()
    await this.#queue.enter()
    try {
      return this.#watched(await this.#pool.connect())
    }
    catch (error) {
      if (!isRefusal(error)) {
        this.#watchdog.suspectOutage()
        this.#queue.refuseWaiting(noAnswer())
      }
      this.#queue.leave()
      throw error
    }
  }

  async end(): Promise<void> {
    await this.#pool.end()
    this.#watchdog.stop()
  }

  /** If one connection is dead, the idle ones probably are too. Drop them, or each would make a request wait. */
  #dropIdleConnections(): void {
    this.#queue.refuseWaiting(noAnswer())
    for (const client of this.#idle) client.connection.stream.destroy(noAnswer())
  }

  #watched(client: pg.PoolClient): PostgresPoolClient {
    const [watchdog, tag] = [this.#watchdog, newTag()]
    const onLost = (): void => watchdog.suspectOutage(tag)
    client.once('error', onLost)

    function query<Row>(sql: string, parameters: readonly unknown[]): Promise<PostgresQueryResult<Row>>
    function query<Row>(cursor: PostgresCursor<Row>): PostgresCursor<Row>
    function query(sql: unknown, parameters: readonly unknown[] = []): unknown {
      if (typeof sql !== 'string') throw new Error('Read large results in batches: this driver does not stream.')
      return watchdog.watch(client, tag, () => client.query(`${tag} ${sql}`, [...parameters]))
    }

    return {
      query,
      release: (discard?: boolean) => {
        client.off('error', onLost).release(discard)
        this.#queue.leave()
      },
    }
  }
}
