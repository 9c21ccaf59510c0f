import { LRUCache } from 'lru-cache'

/** An LRU cache for one revision of the catalogue, limited by total size. A newer revision empties it. */
export class RevisionCache<Value extends object> {
  #revision = -1
  readonly #entries: LRUCache<string, Value>

  constructor(maxSize: number, sizeOf: (value: Value, key: string) => number) {
    this.#entries = new LRUCache({ maxSize, sizeCalculation: sizeOf })
  }

  get(revision: number, key: string): Value | undefined {
    if (revision > this.#revision) {
      this.#entries.clear()
      this.#revision = revision
    }
    return this.#entries.get(key)
  }

  /** Read `revision` before you compute the value, so that the value is never older than that revision. */
  set(revision: number, key: string, value: Value): void {
    if (revision === this.#revision) this.#entries.set(key, value)
  }

  async through(revision: number, key: string, make: () => Promise<Value>): Promise<Value> {
    const known = this.get(revision, key)
    if (known) return known
    const value = await make()
    this.set(revision, key, value)
    return value
  }
}
