import { DroppedRequest } from '#shared/errors'

type Enqueue = <Result>(request: () => Promise<Result>) => Promise<Result>

// Keyed by app, so that on the server no visitor waits for another.
const lastRequests = new WeakMap<object, Promise<unknown>>()

/**
 * Runs one visitor's writes one after another, across all stores. Responses then arrive in order, and a guest's first
 * two writes cannot each start a session.
 */
export function useRequestQueue(): Enqueue {
  const app = useNuxtApp()
  const resetCount = useResetCount()
  return (request) => {
    const resetsBefore = resetCount()
    // A write that waited through a sign-out must not be sent for the next visitor.
    const result = (lastRequests.get(app) ?? Promise.resolve())
      .then(() => resetCount() === resetsBefore ? request() : Promise.reject(new DroppedRequest()))
    lastRequests.set(app, result.catch(() => undefined))
    return result
  }
}
