import type { Recording } from '../recorder/recording'

/** Reads from the recording, again after each change. `read` must return copies, or Vue would see nothing new. */
export function useRecorded<Value>(recording: Recording, read: () => Value): ComputedRef<Value> {
  return computed(() => recording.version.value && read())
}
