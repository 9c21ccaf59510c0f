import { REPORT_ID } from '../shared/types'

// This check is all that a real shop's visitors get of the inspector. A layer's plugins run before the root's, so the
// recorder sees every store from its start.
export default defineNuxtPlugin(async () => {
  // dev/start-at-once.ts does this job in development.
  if (import.meta.dev) return
  const report = document.getElementById(REPORT_ID)?.textContent
  // If the download fails, the shop runs without the inspector.
  if (report) (await import('../recorder/start').catch(console.error))?.startInspector(report)
})
