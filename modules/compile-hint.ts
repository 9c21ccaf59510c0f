import { addVitePlugin, defineNuxtModule } from 'nuxt/kit'

const HINT = '//# allFunctionsCalledOnLoad\n'

/**
 * With this first line, Chrome compiles the main script on another thread while it arrives. Otherwise it compiles each
 * function at its first call, in the middle of hydration. Other browsers see a comment.
 */
export default defineNuxtModule({
  meta: { name: 'bodega-compile-hint' },
  setup() {
    addVitePlugin({
      name: 'bodega-compile-hint',
      generateBundle: {
        // After the minifier, which drops comments, and after Vite, which adds a first line of its own.
        order: 'post',
        handler({ sourcemap }, bundle) {
          // The map is written by now, and would be one line off.
          if (sourcemap) return
          for (const chunk of Object.values(bundle)) {
            if (chunk.type === 'chunk' && chunk.isEntry) chunk.code = HINT + chunk.code
          }
        },
      },
    }, { server: false })
  },
})
