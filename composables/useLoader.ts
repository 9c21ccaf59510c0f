import { onStoreReset } from '../plugins/pinia/reset'

export interface Loader<Value> {
  /**
   * Makes the request and keeps its reply, unless a newer load, `set`, `cancel` or the store's `$reset` comes first.
   * Then the request is aborted, and neither its reply nor its failure is heard of. Loads with different keys run side by side.
   */
  load: (request: (signal: AbortSignal) => Promise<Value>, key?: string) => Promise<void>
  /** Keeps a value from elsewhere, such as the reply to a write, over any load that is on its way. */
  set: (value: Value, key?: string) => void
  /** Drops every load that is on its way. */
  cancel: () => void
}

interface Load {
  controller: AbortController
  done: Promise<void>
}

// Keyed by app, so that on the server no visitor's count is another's.
const droppedLoads = new WeakMap<object, number>()

/** How many loads a `$reset` has dropped. A page that was waiting for one has to ask again. */
export function useDroppedLoads(): () => number {
  const app = useNuxtApp()
  return () => droppedLoads.get(app) ?? 0
}

/** The one place that decides which reply is the latest. A store makes one for each piece of state that it loads. */
export function useLoader<Value>(keep: (value: Value) => void): Loader<Value> {
  const app = useNuxtApp()
  const latest = new Map<string, Load>()

  function drop(key: string): void {
    latest.get(key)?.controller.abort()
    latest.delete(key)
  }

  function cancel(): void {
    for (const key of latest.keys()) drop(key)
  }

  async function run(request: (signal: AbortSignal) => Promise<Value>, signal: AbortSignal, key: string): Promise<void> {
    const [outcome] = await Promise.allSettled([request(signal)])
    // Whoever awaits an overtaken load wants the state filled, so it ends with the load that took its place.
    if (signal.aborted) return latest.get(key)?.done.catch(() => undefined)
    latest.delete(key)
    if (outcome.status === 'rejected') throw outcome.reason
    keep(outcome.value)
  }

  onStoreReset(() => {
    droppedLoads.set(app, (droppedLoads.get(app) ?? 0) + latest.size)
    cancel()
  })

  return {
    load(request, key = '') {
      drop(key)
      const controller = new AbortController()
      const done = run(request, controller.signal, key)
      latest.set(key, { controller, done })
      return done
    },
    set(value, key = '') {
      drop(key)
      keep(value)
    },
    cancel,
  }
}
