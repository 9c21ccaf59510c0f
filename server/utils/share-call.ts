import { setImmediate as nextTurn } from 'node:timers/promises'

/**
 * Lets the requests that arrive in one turn of the event loop share one call. It starts after the last of them has
 * joined, so none gets an answer from before its own arrival.
 */
export function sharedInTurn<Result>(call: () => Promise<Result>): () => Promise<Result> {
  let waiting: Promise<Result> | undefined
  return () => waiting ??= nextTurn().then(() => {
    waiting = undefined
    return call()
  })
}
