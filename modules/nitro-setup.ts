import { createResolver, defineNuxtModule } from 'nuxt/kit'
import { findExtensions } from '../scripts/bundle-cli.mjs'

/** Nitro options that depend on other options, which nuxt.config.ts cannot see. */
export default defineNuxtModule({
  meta: { name: 'bodega-nitro-setup' },
  setup(_options, nuxt) {
    const errorHandler = createResolver(import.meta.url).resolve('../server/error-handler')

    // `nitro.errorHandler` in nuxt.config.ts would replace Nuxt's handler, which renders the error page.
    nuxt.hook('nitro:config', (config) => {
      config.errorHandler = [errorHandler, config.errorHandler ?? []].flat()
      // First, because server/plugins/lifecycle.ts runs their migrations.
      config.plugins = [...findExtensions(nuxt), ...config.plugins ?? []]
    })

    nuxt.hook('nitro:init', ({ options }) => {
      options.replace['import.meta.serveStatic'] = String(Boolean(options.serveStatic))
    })
  },
})
