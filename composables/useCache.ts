import { onStoreReset } from '../plugins/pinia/reset'

export interface CacheLimits {
  entries: number
  freshMs: number
}

/**
 * Makes a piece of a store's state a cache with a size limit and an expiry, and returns the action that fills it.
 * `useAsyncData` has neither. Ages are kept outside the state, because the server's clock is not the browser's.
 */
export function useCache<Value>(
  state: Ref<Map<string, Value>>,
  limits: CacheLimits,
  fetch: (key: string, signal: AbortSignal) => Promise<Value>,
): (key: string) => Promise<void> {
  const hydratedAt = Date.now()
  const fetchedAt = new Map<string, number>()
  const pendingLoads = new Map<string, Promise<void>>()

  function keep(key: string, value: Value): void {
    const others = [...state.value].filter(([other]) => other !== key)
    const kept = others.slice(Math.max(0, others.length - limits.entries + 1))
    // Replies are replaced whole, so Vue need not make a proxy for every card in them.
    state.value = markRaw(new Map(kept).set(key, value))
    for (const known of fetchedAt.keys()) if (!state.value.has(known)) fetchedAt.delete(known)
  }

  const loader = useLoader<[key: string, value: Value]>(([key, value]) => {
    keep(key, value)
    fetchedAt.set(key, Date.now())
  })
  onStoreReset(() => pendingLoads.clear())

  function refresh(key: string): Promise<void> {
    const loading = loader.load(async signal => [key, await fetch(key, signal)], key)
      .finally(() => pendingLoads.get(key) === loading && pendingLoads.delete(key))
    return loading
  }

  return async (key) => {
    const value = state.value.get(key)
    if (value && Date.now() - (fetchedAt.get(key) ?? hydratedAt) < limits.freshMs) {
      // It moves to the end, where it is the last to be dropped.
      if ([...state.value.keys()].at(-1) !== key) keep(key, value)
      return
    }
    if (!pendingLoads.has(key)) pendingLoads.set(key, refresh(key))
    return pendingLoads.get(key)
  }
}
