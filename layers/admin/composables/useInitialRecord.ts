/**
 * The initial value of a store's object whose keys vary, such as rows by id. Pinia's hot update drops each key that
 * came from SSR and that the initial value lacks. So this gives the store's present keys, where `{}` would give none.
 */
export function useInitialRecord(storeId: string, key: string): Record<string, never> {
  const present: unknown = import.meta.hot && usePinia().state.value[storeId]?.[key]
  return Object.assign({}, present)
}
