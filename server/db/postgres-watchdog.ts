import { Socket } from 'node:net'
import { setTimeout as pause } from 'node:timers/promises'
import type pg from 'pg'
import { type IsRunning, isRefusal, probe } from './postgres-probe'

// Detects dead PostgreSQL connections. A query timeout cannot tell a dead connection from a checkout that waits for an
// import's locks. So a query may take any time, as long as bytes arrive or the server confirms that it is running.
// Silence is counted in timer ticks, so that time in which this process was blocked does not count.

const TICK_MS = 1000
const ASK_AFTER_TICKS = 3
const GIVE_UP_AFTER_TICKS = 8
export const SILENCE_LIMIT_MS = GIVE_UP_AFTER_TICKS * TICK_MS
/** While a large query is still being uploaded, the server does not list it as running. */
const MIN_UPLOAD_BYTES_PER_TICK = 50_000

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
  #outageSuspected = false
  #latestProbe: { startedAt: number, done: Promise<void> } | undefined

  constructor(private readonly connectionString: string, private readonly onSilence: () => void) {}

  /** Runs a query. After too long a silence its socket is destroyed, so the query and its rollback fail at once. */
  async watch<Result>(client: pg.PoolClient, tag: string, query: () => Promise<Result>): Promise<Result> {
    const socket = client.connection.stream
    if (!(socket instanceof Socket)) return query()
    const writtenBefore = socket.bytesWritten
    const result = query()
    const uploadTicks = Math.floor((socket.bytesWritten - writtenBefore) / MIN_UPLOAD_BYTES_PER_TICK)
    const wait: Wait = { tag, socket, bytesRead: socket.bytesRead, uploadTicks, silentTicks: 0 }
    this.#waits.add(wait)
    return result.finally(() => this.#waits.delete(wait))
  }

  /** Call this when a connection is lost or cannot be made. New queries then wait until the server answers a probe. */
  suspectOutage(lostTag?: string): void {
    this.#outageSuspected = true
    if (lostTag) this.#abandonedTags.add(lostTag)
  }

  /** During an outage this fails within one tick, so that a request's next query does not wait for the full limit. */
  async requireAnswer(): Promise<void> {
    if (!this.#outageSuspected) return
    const answered = await Promise.race([this.#sharedProbe().then(() => true), pause(TICK_MS, false)])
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
      this.suspectOutage(wait.tag)
      this.onSilence()
      wait.socket.destroy(noAnswer())
    }
    // A failed probe needs no handling: the silent ticks keep counting.
    if ([...this.#waits].some(wait => wait.silentTicks >= ASK_AFTER_TICKS)) this.#sharedProbe().catch(() => undefined)
  }

  /** Callers share a running probe, unless it is so old that its own connection may be dead. */
  #sharedProbe(): Promise<void> {
    if (this.#latestProbe && performance.now() - this.#latestProbe.startedAt < TICK_MS) return this.#latestProbe.done
    const done = this.#probe().finally(() => {
      if (this.#latestProbe?.done === done) this.#latestProbe = undefined
    })
    this.#latestProbe = { startedAt: performance.now(), done }
    return done
  }

  async #probe(): Promise<void> {
    const abandoned = [...this.#abandonedTags]
    let isRunning: IsRunning = () => true
    try {
      isRunning = await probe(this.connectionString, abandoned, SILENCE_LIMIT_MS)
      for (const tag of abandoned) this.#abandonedTags.delete(tag)
    }
    catch (error) {
      if (!isRefusal(error)) throw error
    }
    // A connection that was lost in the meantime needs a probe of its own.
    this.#outageSuspected = [...this.#abandonedTags].some(tag => !abandoned.includes(tag))
    for (const wait of this.#waits) if (isRunning(wait.tag) || wait.uploadTicks > 0) wait.silentTicks = 0
  }
}
