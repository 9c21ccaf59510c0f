import { startInspector } from '../../recorder/start'
import { REPORT_ID } from '../../shared/types'

// In development the shop must not wait for a download. Nuxt DevTools' own widgets could mount first, and its Pinia tab
// shows the first app that mounts. nuxt.config.ts adds this plugin.
export default defineNuxtPlugin(() => {
  const report = document.getElementById(REPORT_ID)?.textContent
  if (report) startInspector(report)
})
