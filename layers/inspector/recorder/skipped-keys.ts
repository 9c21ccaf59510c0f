import { type Pinia, shouldHydrate } from 'pinia'
import { toRaw } from 'vue'

/** The keys of a store that are marked `skipHydrate`. The mark is on the ref, which the reactive state would unwrap. */
export function skippedKeys(pinia: Pinia, storeId: string): string[] {
  const state = toRaw(pinia.state.value[storeId]) ?? {}
  return Object.keys(state).filter(key => !shouldHydrate(state[key]))
}
