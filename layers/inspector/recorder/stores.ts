import type { PiniaPlugin, Store } from 'pinia'
import { isApplyingTabMessage } from '~/plugins/pinia/tabs'
import { firstOrigins } from './first-origins'
import { type ActionRun, append, noteChange, type Origin, type Recording } from './recording'

const MAX_CHANGES = 12

/** A Pinia plugin that records each store's actions, and what last changed each key. */
export function recordStores(recording: Recording, keysInPayload: Map<string, string[]>): PiniaPlugin {
  /** Oldest first. */
  const running = new Set<ActionRun>()
  /** Those that have not reached their first `await`, innermost last. */
  const starting = new Set<ActionRun>()

  /** Pinia does not say which action made a change. After an `await`, the best guess is the store's oldest. */
  function actionBehindChange(storeId: string): ActionRun | undefined {
    const ofStore = (run: ActionRun): boolean => run.storeId === storeId
    if (starting.size) return [...starting].findLast(ofStore) ?? [...starting].at(-1)
    // A listener, such as that of `v-model`, is writing to the store itself.
    if (window.event instanceof UIEvent) return undefined
    return [...running].find(ofStore) ?? [...running][0]
  }

  function originOfChange(storeId: string, key: string): Origin {
    if (isApplyingTabMessage(recording.pinia)) return { kind: 'tab', label: 'another tab' }
    const action = actionBehindChange(storeId)
    if (!action) return { kind: 'direct', label: 'set directly' }
    if (action.changes.length < MAX_CHANGES) action.changes.push(`${storeId}.${key}`)
    return { kind: 'action', label: `${action.storeId}.${action.name}()` }
  }

  function recordActions(store: Store): void {
    store.$onAction(({ name, after, onError }) => {
      const run: ActionRun = { storeId: store.$id, name, outcome: null, changes: [] }
      const startedAt = performance.now()
      function end(failed: boolean): void {
        run.outcome = { failed, ms: Math.round(performance.now() - startedAt) }
        running.delete(run)
        starting.delete(run)
        noteChange(recording)
      }
      after(() => end(false))
      onError(() => end(true))
      running.add(run)
      starting.add(run)
      queueMicrotask(() => starting.delete(run))
      append(recording.actions, run)
      noteChange(recording)
    }, true)
  }

  function recordChanges(store: Store, origins: Map<string, Origin>): void {
    const state = store.$state
    const watched = new Set<string>()
    const scope = effectScope()
    // Also the keys that come later, as with a hot update.
    watch(() => Object.keys(state), (keys) => {
      for (const key of keys.filter(key => !watched.has(key))) {
        watched.add(key)
        scope.run(() => watch((): unknown => Reflect.get(state, key), () => {
          origins.set(key, originOfChange(store.$id, key))
          noteChange(recording)
        }, { deep: true, flush: 'sync' }))
      }
    }, { immediate: true, flush: 'sync' })
  }

  return (context) => {
    const { pinia, store } = context
    // A hot update makes a second store, which has no state.
    if (!(store.$id in pinia.state.value)) return
    const origins = firstOrigins(context, keysInPayload.get(store.$id) ?? [])
    recording.origins.set(store.$id, origins)
    recordActions(store)
    recordChanges(store, origins)
    noteChange(recording)
  }
}
