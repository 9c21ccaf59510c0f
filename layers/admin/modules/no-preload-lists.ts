import { addVitePlugin, defineNuxtModule } from 'nuxt/kit'

/**
 * The router's script names every file that each page needs, and every shopper downloads it. This leaves out the lists
 * of the back office's pages. Each of those then takes one more round trip on its first visit.
 */
export default defineNuxtModule({
  meta: { name: 'bodega-admin-no-preload-lists' },
  setup() {
    const adminFiles = new Set<string>()
    addVitePlugin({
      name: 'bodega-admin-no-preload-lists',
      config: () => ({
        build: { modulePreload: { resolveDependencies: (file, files) => adminFiles.has(file) ? [] : files } },
      }),
      generateBundle: {
        order: 'pre',
        handler(_options, bundle) {
          for (const [file, chunk] of Object.entries(bundle)) {
            const isAdminPage = 'moduleIds' in chunk && chunk.moduleIds.some(id => /\/pages\/admin\/[^?]+$/.test(id))
            if (isAdminPage) adminFiles.add(file)
          }
        },
      },
    }, { server: false })
  },
})
