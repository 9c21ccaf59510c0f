export type Compare = (rowA: number, rowB: number) => number

/** The index's rows in one order, sorted when they are next needed. */
export class RowOrder {
  readonly #rows: number[] = []
  #isSorted = true

  constructor(private readonly compare: Compare) {}

  /** Call it when a value that is compared has changed. */
  markChanged(): void {
    this.#isSorted = false
  }

  rows(count: number): readonly number[] {
    if (this.#rows.length < count) this.markChanged()
    while (this.#rows.length < count) this.#rows.push(this.#rows.length)
    // Starts from the last order: a list that is almost in order is sorted in about one pass.
    if (!this.#isSorted) this.#rows.sort(this.compare)
    this.#isSorted = true
    return this.#rows
  }
}
