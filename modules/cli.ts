import { defineNuxtModule } from 'nuxt/kit'
import { bundleCli } from '../scripts/bundle-cli.mjs'

/** Puts the `bodega` command and the worker threads beside the built server, so that a copied .output has them. */
export default defineNuxtModule({
  meta: { name: 'bodega-cli' },
  setup(_options, nuxt) {
    if (nuxt.options.dev) return
    nuxt.hook('nitro:init', (nitro) => {
      nitro.hooks.hook('compiled', () => bundleCli(nuxt, nitro.options.output.serverDir))
    })
  },
})
