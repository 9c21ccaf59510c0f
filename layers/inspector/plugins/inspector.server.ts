import { skippedKeys } from '../recorder/skipped-keys'
import { describeValue } from '../shared/redact'

// The payload leaves out what is marked `skipHydrate`, so this notes what the server had there.
export default defineNuxtPlugin((app) => {
  const report = useRequestEvent()?.context.inspector
  if (!report) return
  const pinia = usePinia()

  app.hook('app:rendered', () => {
    for (const [id, state] of Object.entries(pinia.state.value)) {
      const entries = skippedKeys(pinia, id).map((key): [string, string] => [key, describeValue(key, state[key])])
      if (entries.length) report.skipped[id] = Object.fromEntries(entries)
    }
  })
})
