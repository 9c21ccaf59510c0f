/** The getter's last defined value, so that a page on screen outlives its entry in a cache. */
export function useLastDefined<Value>(getter: () => Value | undefined): ComputedRef<Value | undefined> {
  return computed(previous => getter() ?? previous)
}
