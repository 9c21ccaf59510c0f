import type { PiniaPluginContext } from 'pinia'
import type { PersistenceOptions } from 'pinia-plugin-persistedstate'
import type { Origin } from './recording'
import { skippedKeys } from './skipped-keys'

/** Storage that is blocked or corrupt throws. The store then has nothing from it either. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  }
  catch {
    return undefined
  }
}

/** A store's storage is an object of any kind, so this looks for where the browser really has the entry. */
function findEntry(name: string): { text: string, origin: Origin } | undefined {
  const cookie = document.cookie.split('; ').find(pair => pair.startsWith(`${name}=`))?.slice(name.length + 1)
  const places: [string | null | undefined, Origin][] = [
    [attempt(() => localStorage.getItem(name)), { kind: 'storage', label: 'local storage' }],
    [attempt(() => sessionStorage.getItem(name)), { kind: 'storage', label: 'session storage' }],
    [cookie && attempt(() => decodeURIComponent(cookie)), { kind: 'cookie', label: 'cookie' }],
  ]
  return places.flatMap(([text, origin]) => text ? [{ text, origin }] : [])[0]
}

/** The keys that pinia-plugin-persistedstate has just restored. It does not tell, so this reads them as it does. */
function restoredKeys(storeId: string, options: PersistenceOptions<Record<string, unknown>>): [string, Origin][] {
  const { key = storeId, serializer, pick, omit } = options
  const pattern = useRuntimeConfig().public.piniaPluginPersistedstate.key
  const entry = findEntry(pattern.replaceAll('%id', typeof key === 'function' ? key(storeId) : key))
  const stored = entry && attempt((): unknown => (serializer?.deserialize ?? JSON.parse)(entry.text))
  if (!entry || !stored) return []
  return Object.keys(stored)
    .filter(name => (pick?.some(path => path.split('.')[0] === name) ?? true) && !omit?.includes(name))
    .map(name => [name, entry.origin])
}

/** Where each key of a new store has its value from. Storage is applied after the payload, and so wins. */
export function firstOrigins(context: PiniaPluginContext, keysInPayload: string[]): Map<string, Origin> {
  const { pinia, store, options } = context
  const skipped = skippedKeys(pinia, store.$id)
  const hydrated = Object.keys(store.$state).map((key): [string, Origin] => [
    key,
    keysInPayload.includes(key) && !skipped.includes(key)
      ? { kind: 'payload', label: 'server’s payload' }
      : { kind: 'initial', label: 'initial value' },
  ])
  const restored = [options.persist ?? []].flat()
    .flatMap(persist => persist ? restoredKeys(store.$id, persist === true ? {} : persist) : [])
  return new Map([...hydrated, ...restored])
}
