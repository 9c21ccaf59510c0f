import { createApp } from 'vue'
import InspectorRoot from '../panel/InspectorRoot.vue'
import type { ServerReport } from '../shared/types'
import { recordApiCalls } from './api-calls'
import { noteChange, type Recording } from './recording'
import { recordStores } from './stores'

/** At sign-out the stores are reset, and the record of what that visitor did goes too. */
function forgetAtSignOut(recording: Recording): void {
  watch((): unknown => recording.pinia.state.value.auth?.user?.id, (_userId, previousId) => {
    if (!previousId) return
    Object.assign(recording, { server: null, actions: [], calls: [] })
    noteChange(recording)
  }, { flush: 'sync' })
}

/** Call this before any store is used. */
export function startInspector(report: string): void {
  const pinia = usePinia()
  const recording: Recording = {
    pinia,
    server: JSON.parse(report) as ServerReport,
    origins: new Map(),
    actions: [],
    calls: [],
    faults: { slow: false, failing: false },
    version: shallowRef({}),
  }

  // So far, Pinia's state is the payload and nothing else.
  const keysInPayload = new Map(Object.entries(pinia.state.value).map(([id, state]) => [id, Object.keys(state)]))
  pinia.use(recordStores(recording, keysInPayload))
  recordApiCalls(recording)
  forgetAtSignOut(recording)

  // An app of its own, so that it is on every layout and on the error page, and takes no part in hydration.
  useNuxtApp().hook('app:mounted', () => {
    createApp(InspectorRoot, { recording }).mount(document.body.appendChild(document.createElement('div')))
  })
}
