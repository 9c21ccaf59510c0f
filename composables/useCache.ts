import type { ShallowRef } from 'vue'
import { onStoreReset } from '../plugins/pinia/reset'

export interface CacheLimits {
  entries: number
  freshMs: number
}

/**
 * Makes a piece of a store's state a bounded, expiring cache, and gives the action that fills it.
 * Ages are kept outside the state, because the server's clock means nothing in the browser.
 */
export function useCache<Value>(
  state: ShallowRef<Map<string, Value>>,
  limits: CacheLimits,
  fetch: (key: string, signal: AbortSignal) => Promise<Value>,
): (key: string) => Promise<void> {
  const hydratedAt = Date.now()
  const fetchedAt = new Map<string, number>()
  const underWay = new Map<string, Promise<void>>()

  function keep(key: string, value: Value): void {
    const others = [...state.value].filter(([other]) => other !== key)
    const kept = others.slice(Math.max(0, others.length - limits.entries + 1))
    state.value = new Map(kept).set(key, value)
    for (const known of fetchedAt.keys()) if (!state.value.has(known)) fetchedAt.delete(known)
  }

  const loader = useLoader<[key: string, value: Value]>(([key, value]) => {
    keep(key, value)
    fetchedAt.set(key, Date.now())
  })
  onStoreReset(() => underWay.clear())

  function refresh(key: string): Promise<void> {
    const loading = loader.load(async signal => [key, await fetch(key, signal)], key)
      .finally(() => underWay.get(key) === loading && underWay.delete(key))
    return loading
  }

  return async (key) => {
    const value = state.value.get(key)
    if (value && Date.now() - (fetchedAt.get(key) ?? hydratedAt) < limits.freshMs) return keep(key, value)
    if (!underWay.has(key)) underWay.set(key, refresh(key))
    return underWay.get(key)
  }
}
