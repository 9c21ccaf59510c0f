import type { Pinia, PiniaPluginContext, Store } from 'pinia'
import { type EffectScope, getCurrentScope } from 'vue'

const resettable = new WeakMap<Pinia, Set<Store>>()

// Pinia runs a store's setup function and its plugins in one effect scope, so the scope identifies the store.
const listeners = new WeakMap<EffectScope, (() => void)[]>()

/** For a store's setup function, or a composable that it calls: runs the listener at each `$reset` of that store. */
export function onStoreReset(listener: () => void): void {
  const scope = getCurrentScope()
  if (scope) listeners.set(scope, [...listeners.get(scope) ?? [], listener])
}

/**
 * Pinia has `$reset` for option stores only. This adds it to setup stores that define their `blank` state.
 * The usual recipe copies the initial state, which fails with SSR: in the browser that state is already hydrated,
 * so a reset would bring the visitor's data back.
 */
export function resetPlugin({ pinia, store, options: { blank } }: PiniaPluginContext): void {
  if (!blank) return
  const scope = getCurrentScope()
  store.$reset = () => {
    for (const listener of (scope && listeners.get(scope)) ?? []) listener()
    // A hot update leaves a second store behind, which has the new code's listeners but no state.
    if (store.$id in pinia.state.value) store.$patch(state => Object.assign(state, blank(store)))
  }
  resettable.set(pinia, (resettable.get(pinia) ?? new Set<Store>()).add(store))
}

export function resetStores(pinia: Pinia): void {
  for (const store of resettable.get(pinia) ?? []) store.$reset()
}
