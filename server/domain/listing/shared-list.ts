/** A list that keeps each distinct value once, since thousands of variants are "Moss, Large". A key names a value. */
export class SharedList<Value> {
  readonly #items: Value[] = []
  readonly #byKey = new Map<string, Value>()

  get(at: number): Value | undefined {
    return this.#items[at]
  }

  holds(at: number, key: string): boolean {
    return at < this.#items.length && this.#items[at] === this.#byKey.get(key)
  }

  /** Returns the value, and calls `create` for it only if the key is new. */
  set(at: number, key: string, create: () => Value): Value {
    const value = this.#byKey.get(key) ?? create()
    this.#byKey.set(key, value)
    return this.#items[at] = value
  }
}
