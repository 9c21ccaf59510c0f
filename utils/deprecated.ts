// Released names that have a clearer one now. Forks can go on using them.

/** @deprecated Use `useRequestQueue`. */
export const useTurns = useRequestQueue
/** @deprecated Use `useLastDefined`. */
export const useKept = useLastDefined
/** @deprecated Use `AccountChange`. */
export type Change = AccountChange
