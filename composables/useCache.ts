import { onStoreReset } from '../plugins/pinia/reset'

export interface CacheLimits {
  entries: number
  freshMs: number
}

export interface Cache<Value> {
  /** Loads the entry, unless it is fresh. */
  (key: string): Promise<void>
  /** Adds an entry that was fetched ahead of time. A page may show it at once, but its next load asks the server. */
  putEarly: (key: string, value: Value) => void
  /** Whether the entry, loaded or put early, is recent enough to show. */
  canShow: (key: string) => boolean
}

/**
 * Makes a piece of a store's state a cache with a size limit and an expiry, and returns the action that fills it.
 * `useAsyncData` has neither. Ages are kept outside the state, because the server's clock is not the browser's.
 */
export function useCache<Value>(
  state: Ref<Map<string, Value>>,
  limits: CacheLimits,
  fetch: (key: string, signal: AbortSignal) => Promise<Value>,
): Cache<Value> {
  const hydratedAt = Date.now()
  const fetchedAt = new Map<string, number>()
  const earlyKeys = new Set<string>()
  const pendingLoads = new Map<string, Promise<void>>()

  function keep(key: string, value: Value): void {
    const others = [...state.value].filter(([other]) => other !== key)
    const kept = others.slice(Math.max(0, others.length - limits.entries + 1))
    // Replies are replaced whole, so Vue need not make a proxy for every card in them.
    state.value = markRaw(new Map(kept).set(key, value))
    for (const known of fetchedAt.keys()) {
      if (state.value.has(known)) continue
      fetchedAt.delete(known)
      earlyKeys.delete(known)
    }
  }

  const loader = useLoader<[key: string, value: Value]>(([key, value]) => {
    keep(key, value)
    fetchedAt.set(key, Date.now())
    earlyKeys.delete(key)
  })
  onStoreReset(() => pendingLoads.clear())

  function refresh(key: string): Promise<void> {
    const loading = loader.load(async signal => [key, await fetch(key, signal)], key)
      .finally(() => pendingLoads.get(key) === loading && pendingLoads.delete(key))
    return loading
  }

  function canShow(key: string): boolean {
    return state.value.has(key) && Date.now() - (fetchedAt.get(key) ?? hydratedAt) < limits.freshMs
  }

  function putEarly(key: string, value: Value): void {
    if (canShow(key)) return
    keep(key, value)
    fetchedAt.set(key, Date.now())
    earlyKeys.add(key)
  }

  async function load(key: string): Promise<void> {
    const value = state.value.get(key)
    if (value && canShow(key) && !earlyKeys.has(key)) {
      // It moves to the end, where it is the last to be dropped.
      if ([...state.value.keys()].at(-1) !== key) keep(key, value)
      return
    }
    if (!pendingLoads.has(key)) pendingLoads.set(key, refresh(key))
    return pendingLoads.get(key)
  }

  return Object.assign(load, { putEarly, canShow })
}
