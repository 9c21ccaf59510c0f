import { addVitePlugin, defineNuxtModule } from 'nuxt/kit'

const ADMIN_STORE = /\/(?:admin\/stores\/|stores\/admin)[^?]*\.ts$/

/**
 * Rollup merges a very small chunk into any other, even one that shoppers download, unless it has side effects. This
 * says that the back office's stores have some.
 */
export default defineNuxtModule({
  meta: { name: 'bodega-admin-own-chunks' },
  setup() {
    addVitePlugin({
      name: 'bodega-admin-own-chunks',
      apply: 'build',
      transform: (_code, id) => ADMIN_STORE.test(id) ? { moduleSideEffects: 'no-treeshake' } : undefined,
    }, { server: false })
  },
})
