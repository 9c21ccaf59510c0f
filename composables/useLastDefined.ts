/** The getter's last defined value, so that a page keeps its content when its cache entry is removed. */
export function useLastDefined<Value>(getter: () => Value | undefined): ComputedRef<Value | undefined> {
  return computed(previous => getter() ?? previous)
}
