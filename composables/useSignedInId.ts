/** The `auth` store's user id, in the browser. `useApi` cannot ask that store, which is itself built on `useApi`. */
export function useSignedInId(): Ref<number | undefined> {
  return useState<number | undefined>('signed-in-id')
}
