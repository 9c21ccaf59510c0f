import { onStoreReset } from '../plugins/pinia/reset'

/** How often the calling store has been reset. Work that sees the count change belongs to a visitor who has gone. */
export function useResetCount(): () => number {
  let count = 0
  onStoreReset(() => count++)
  return () => count
}
