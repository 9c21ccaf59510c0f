import { onStoreReset } from '../plugins/pinia/reset'

/** How often the calling store has been reset. If it changes during a request, that visitor has signed out. */
export function useResetCount(): () => number {
  let count = 0
  onStoreReset(() => count++)
  return () => count
}
