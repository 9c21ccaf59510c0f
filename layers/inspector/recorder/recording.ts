import type { Pinia } from 'pinia'
import type { ApiCall, ServerReport } from '../shared/types'

const MAX_ENTRIES = 100

export interface Origin {
  kind: 'payload' | 'cookie' | 'storage' | 'tab' | 'action' | 'direct' | 'initial'
  label: string
}

export interface ActionRun {
  storeId: string
  name: string
  /** Null while it runs. Arguments and results are never kept, since some are passwords. */
  outcome: { failed: boolean, ms: number } | null
  /** The keys that it changed, in order, as `cart.pending`. */
  changes: string[]
}

/**
 * All that the panel shows. The lists are not reactive: an action may run inside one of the app's effects, which must
 * not come to depend on them. The panel watches `version`.
 */
export interface Recording {
  pinia: Pinia
  /** Null once the visitor whom the server rendered this page for has signed out. */
  server: ServerReport | null
  /** By store and key. A store is here once the browser has used it. */
  origins: Map<string, Map<string, Origin>>
  actions: ActionRun[]
  calls: ApiCall[]
  faults: { slow: boolean, failing: boolean }
  version: Ref<object>
}

export function noteChange(recording: Recording): void {
  recording.version.value = {}
}

export function append<Entry>(list: Entry[], entry: Entry): void {
  list.push(entry)
  if (list.length > MAX_ENTRIES) list.shift()
}
