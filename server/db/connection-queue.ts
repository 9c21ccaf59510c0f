/** A semaphore for database connections. Unlike the queue in pg's pool, it can reject everyone who is waiting. */
export class ConnectionQueue {
  readonly #waiting = new Set<(refusal?: Error) => void>()

  constructor(private free: number, private readonly timeoutMs: number) {}

  enter(): Promise<void> {
    if (this.free > 0) {
      this.free--
      return Promise.resolve()
    }
    return new Promise((resolve, reject) => {
      const answer = (refusal?: Error): void => {
        clearTimeout(timer)
        this.#waiting.delete(answer)
        if (refusal) reject(refusal)
        else resolve()
      }
      const timer = setTimeout(() => {
        answer(Object.assign(new Error('Every connection is in use.'), { code: 'ETIMEDOUT' }))
      }, this.timeoutMs)
      this.#waiting.add(answer)
    })
  }

  leave(): void {
    const [next] = this.#waiting
    if (next) next()
    else this.free++
  }

  refuseWaiting(reason: Error): void {
    for (const answer of this.#waiting) answer(reason)
  }
}
