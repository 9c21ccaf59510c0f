import { giveWay } from './give-way'

/**
 * Reads a whole table, one batch at a time. `read` gives the next rows after a key, in the order of that key.
 * Shoppers are served between two batches.
 */
export async function* readInBatches<Row>(
  read: (after: number) => Promise<Row[]>,
  keyOf: (row: Row) => number,
): AsyncGenerator<Row[]> {
  for (let after = 0; ;) {
    const rows = await read(after)
    const last = rows.at(-1)
    if (last === undefined) return
    yield rows
    after = keyOf(last)
    await giveWay()
  }
}
