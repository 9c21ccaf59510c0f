import { Socket } from 'node:net'
import { setTimeout as pause } from 'node:timers/promises'
import type pg from 'pg'
import { type IsAtWork, isRefusal, probe } from './postgres-probe'

// A limit on a query's time cannot tell a dead connection from a checkout that waits for an import's locks. So the limit
// is on silence: a query may take any time, while bytes arrive or the server says that it is at work on it.
// Silence is counted in ticks, so that time in which this process was too busy to listen does not count.

const TICK_MS = 1000
const ASK_AFTER_TICKS = 3
const GIVE_UP_AFTER_TICKS = 8
export const SILENCE_LIMIT_MS = GIVE_UP_AFTER_TICKS * TICK_MS
/** While a large query is on its way, the server has nothing to show for it. */
const SLOWEST_UPLOAD_BYTES_A_TICK = 50_000

interface Wait {
  tag: string
  socket: Socket
  bytesRead: number
  uploadTicks: number
  silentTicks: number
}

export function noAnswer(): Error {
  return Object.assign(new Error('PostgreSQL does not answer.'), { code: 'ETIMEDOUT' })
}

export class Watchdog {
  readonly #waits = new Set<Wait>()
  readonly #abandonedTags = new Set<string>()
  readonly #ticker = setInterval(() => this.#tick(), TICK_MS).unref()
  #inDoubt = false
  #latestProbe: { startedAt: number, done: Promise<void> } | undefined

  constructor(private readonly connectionString: string, private readonly onSilence: () => void) {}

  /** Runs a query. If it falls silent its socket is destroyed, which fails it and the rollback after it at once. */
  async watch<Result>(client: pg.PoolClient, tag: string, query: () => Promise<Result>): Promise<Result> {
    const socket = client.connection.stream
    if (!(socket instanceof Socket)) return query()
    const writtenBefore = socket.bytesWritten
    const result = query()
    const uploadTicks = Math.floor((socket.bytesWritten - writtenBefore) / SLOWEST_UPLOAD_BYTES_A_TICK)
    const wait: Wait = { tag, socket, bytesRead: socket.bytesRead, uploadTicks, silentTicks: 0 }
    this.#waits.add(wait)
    return result.finally(() => this.#waits.delete(wait))
  }

  /** After a connection was lost or could not be made, the server must answer a probe before it is given more work. */
  doubt(lostTag?: string): void {
    this.#inDoubt = true
    if (lostTag) this.#abandonedTags.add(lostTag)
  }

  /** In an outage this fails within a tick, so that a request's next query does not wait out the limit again. */
  async requireAnswer(): Promise<void> {
    if (!this.#inDoubt) return
    const answered = await Promise.race([this.#ask().then(() => true), pause(TICK_MS, false)])
    if (!answered) throw noAnswer()
  }

  stop(): void {
    clearInterval(this.#ticker)
  }

  #tick(): void {
    for (const wait of this.#waits) {
      wait.silentTicks = wait.socket.bytesRead === wait.bytesRead ? wait.silentTicks + 1 : 0
      wait.bytesRead = wait.socket.bytesRead
      wait.uploadTicks--
      if (wait.silentTicks < GIVE_UP_AFTER_TICKS) continue
      this.doubt(wait.tag)
      this.onSilence()
      wait.socket.destroy(noAnswer())
    }
    // A probe that fails changes nothing: the silence goes on.
    if ([...this.#waits].some(wait => wait.silentTicks >= ASK_AFTER_TICKS)) this.#ask().catch(() => undefined)
  }

  /** Callers share a probe, but not one so old that it may itself be lost. */
  #ask(): Promise<void> {
    if (this.#latestProbe && performance.now() - this.#latestProbe.startedAt < TICK_MS) return this.#latestProbe.done
    const done = this.#probe().finally(() => {
      if (this.#latestProbe?.done === done) this.#latestProbe = undefined
    })
    this.#latestProbe = { startedAt: performance.now(), done }
    return done
  }

  async #probe(): Promise<void> {
    const abandoned = [...this.#abandonedTags]
    let isAtWork: IsAtWork = () => true
    try {
      isAtWork = await probe(this.connectionString, abandoned, SILENCE_LIMIT_MS)
      for (const tag of abandoned) this.#abandonedTags.delete(tag)
    }
    catch (error) {
      if (!isRefusal(error)) throw error
    }
    // A connection that was lost in the meantime needs a probe of its own.
    this.#inDoubt = [...this.#abandonedTags].some(tag => !abandoned.includes(tag))
    for (const wait of this.#waits) if (isAtWork(wait.tag) || wait.uploadTicks > 0) wait.silentTicks = 0
  }
}
