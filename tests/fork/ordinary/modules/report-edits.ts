import { defineNuxtModule } from 'nuxt/kit'

// After each edit to a store, Nuxt scans the auto-imports again. An edit that comes during that work can be compiled
// without them, so the hot update test waits for this message before its next edit.
export default defineNuxtModule({
  setup(_options, nuxt) {
    nuxt.hook('imports:context', (autoImports) => {
      // Added this late so that it runs after all of Nuxt's own listeners.
      nuxt.hook('build:done', () => {
        nuxt.hook('builder:watch', async (_event, path) => {
          // This fills the list that Vite reads during the next scan.
          await autoImports.getImports()
          console.log(`Nuxt has handled the edit to ${path}`)
        })
      })
    })
  },
})
