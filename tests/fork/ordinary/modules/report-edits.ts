import { defineNuxtModule } from 'nuxt/kit'

// After each edit to a store, Nuxt scans the auto-imports again. An edit that comes during that scan can be compiled
// without them, so the hot update test waits for this message before its next edit.
export default defineNuxtModule({
  setup(_options, nuxt) {
    // Added this late so that it runs after Nuxt's own listeners.
    nuxt.hook('ready', () => {
      nuxt.hook('builder:watch', (_event, path) => console.log(`Nuxt has handled the edit to ${path}`))
    })
  },
})
