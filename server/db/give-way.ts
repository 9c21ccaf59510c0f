import { setImmediate as nextTurn } from 'node:timers/promises'

/** A page takes about eight turns of the event loop. An idle turn costs next to nothing. */
const TURNS = 10
/** So that long work still gets on in a shop that is never idle. */
const LONGEST_MS = 25

/**
 * Lets shoppers' requests finish between two steps of long work, since a SQLite query blocks the process. After a
 * single turn, a page would wait for one step in each of its own turns.
 */
export async function giveWay(): Promise<void> {
  const end = performance.now() + LONGEST_MS
  for (let turn = 0; turn < TURNS && performance.now() < end; turn++) await nextTurn()
}
