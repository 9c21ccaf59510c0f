import { onStoreReset } from '../plugins/pinia/reset'

type Request<Value> = (signal: AbortSignal) => Promise<Value>

export interface Loader<Value> {
  /**
   * Makes the request and stores its reply. A newer load, `set`, `cancel` or the store's `$reset` aborts it, and then
   * its reply or error is ignored. Loads with different keys do not abort each other.
   */
  load: (request: Request<Value>, key?: string) => Promise<void>
  /** Stores a value from elsewhere, such as the reply to a write, and aborts the pending load. */
  set: (value: Value, key?: string) => void
  /** Aborts every pending load. */
  cancel: () => void
}

interface Load {
  controller: AbortController
  done: Promise<void>
}

// Keyed by app, so that on the server each visitor has their own count.
const droppedLoads = new WeakMap<object, number>()

/** How many loads a `$reset` has dropped. A page that was waiting for one has to ask again. */
export function useDroppedLoads(): () => number {
  const app = useNuxtApp()
  return () => droppedLoads.get(app) ?? 0
}

/**
 * Responses can arrive out of order, and this lets only the latest one in. A store makes one for each piece of state
 * that it loads. `useAsyncData` does the same for a component's data, but not for a store's actions.
 */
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

  async function run(request: Request<Value>, signal: AbortSignal, key: string): Promise<void> {
    const [outcome] = await Promise.allSettled([request(signal)])
    // The caller of an aborted load still wants the state filled, so wait for the load that replaced it.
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
