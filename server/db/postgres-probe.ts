import { randomUUID } from 'node:crypto'
import { Socket } from 'node:net'
import pg from 'pg'

// Each query begins with a comment that names its connection, which the server shows in pg_stat_activity.
// A process id would not do: behind PgBouncer it is a made-up one.

export function newTag(): string {
  return `/* bodega ${randomUUID()} */`
}

const TAG = 'left(query, strpos(query, \'*/\') + 1)'
const END_ABANDONED = `select pg_terminate_backend(pid) from pg_stat_activity where state != 'idle' and ${TAG} = any($1)`
// A query that waits for its client is not being worked on.
const AT_WORK = `select ${TAG} as tag from pg_stat_activity where state = 'active' and wait_event_type is distinct from 'Client'`

/** Whether the server is at work on the query with this tag. Where it cannot tell, it says yes. */
export type IsAtWork = (tag: string) => boolean

/**
 * Asks the server, on a new connection, what it is doing. It also ends what is left of the abandoned connections:
 * a server that never heard them close would hold their locks for hours.
 */
export async function probe(connectionString: string, abandonedTags: string[], limitMs: number): Promise<IsAtWork> {
  const socket = new Socket().unref()
  const timer = setTimeout(() => socket.destroy(), limitMs).unref()
  const client = new pg.Client({ connectionString, stream: () => socket }).on('error', () => undefined)
  try {
    await client.connect()
    // Where the role may not end them, the rest must still work. A lost connection fails the next query too.
    if (abandonedTags.length) await client.query(END_ABANDONED, [abandonedTags]).catch(() => undefined)
    const ownTag = newTag()
    const { rows } = await client.query<{ tag: string }>(`${ownTag} ${AT_WORK}`)
    const atWork = new Set(rows.map(row => row.tag))
    // A probe that cannot see itself, as with track_activities off, cannot see the others either.
    return tag => atWork.has(tag) || !atWork.has(ownTag)
  }
  finally {
    void client.end().then(() => clearTimeout(timer))
  }
}

/** The server itself said no, as when it has too many connections. Class 08 is how PgBouncer says that it has no server. */
export function isRefusal(error: unknown): boolean {
  return error instanceof pg.DatabaseError && !error.code?.startsWith('08')
}
