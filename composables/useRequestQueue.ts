import { DroppedRequest } from '#shared/errors'

type Enqueue = <Result>(work: () => Promise<Result>) => Promise<Result>

// Keyed by app, so that on the server no visitor waits for another.
const lastTurns = new WeakMap<object, Promise<unknown>>()

/**
 * Runs one visitor's writes one after another. Replies then cannot overtake each other, and a guest's first two
 * writes cannot each begin a session.
 */
export function useRequestQueue(): Enqueue {
  const app = useNuxtApp()
  const resets = useResetCount()
  return (work) => {
    const resetsBefore = resets()
    // A write that waited through a sign-out would be made for the next visitor.
    const turn = (lastTurns.get(app) ?? Promise.resolve()).then(() => resets() === resetsBefore ? work() : Promise.reject(new DroppedRequest()))
    lastTurns.set(app, turn.catch(() => undefined))
    return turn
  }
}
