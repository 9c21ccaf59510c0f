import { randomUUID } from 'node:crypto'
import { Socket } from 'node:net'
import pg from 'pg'

// Each query begins with a tag: an SQL comment that identifies its connection in pg_stat_activity. A process id would
// not work, because PgBouncer reports a made-up one.

export function newTag(): string {
  return `/* bodega ${randomUUID()} */`
}

const TAG = 'left(query, strpos(query, \'*/\') + 1)'
const END_ABANDONED = `select pg_terminate_backend(pid) from pg_stat_activity
  where state != 'idle' and ${TAG} = any($1)`
// A query that waits for its client does not count as running.
const RUNNING_QUERIES = `select ${TAG} as tag from pg_stat_activity
  where state = 'active' and wait_event_type is distinct from 'Client'`

/** Whether the server is running the query with this tag. True if that cannot be known. */
export type IsRunning = (tag: string) => boolean

/**
 * Opens a new connection and asks the server which queries it is running. It also ends the sessions of abandoned
 * connections: a server that did not see them close would hold their locks for hours.
 */
export async function probe(connectionString: string, abandonedTags: string[], limitMs: number): Promise<IsRunning> {
  const socket = new Socket().unref()
  const timer = setTimeout(() => socket.destroy(), limitMs).unref()
  const client = new pg.Client({ connectionString, stream: () => socket }).on('error', () => undefined)
  try {
    await client.connect()
    // Ignore a failure: the role may lack permission to end them. A lost connection fails the next query too.
    if (abandonedTags.length) await client.query(END_ABANDONED, [abandonedTags]).catch(() => undefined)
    const ownTag = newTag()
    const { rows } = await client.query<{ tag: string }>(`${ownTag} ${RUNNING_QUERIES}`)
    const running = new Set(rows.map(row => row.tag))
    // A probe that cannot see itself, as with track_activities off, cannot see the others either.
    return tag => running.has(tag) || !running.has(ownTag)
  }
  finally {
    void client.end().then(() => clearTimeout(timer))
  }
}

/**
 * Whether the server answered with an error, such as "too many connections". Class 08 does not count: PgBouncer uses it
 * when it cannot reach the server.
 */
export function isRefusal(error: unknown): boolean {
  return error instanceof pg.DatabaseError && !error.code?.startsWith('08')
}
