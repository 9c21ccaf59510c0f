import { build } from 'esbuild'
import type { Nitro } from 'nitropack/types'
import { createResolver, defineNuxtModule } from 'nuxt/kit'
import { findExtensions } from '../scripts/bundle-cli.mjs'

const resolver = createResolver(import.meta.url)

/**
 * For the WORKERS setting. Nitro's own entry becomes server.mjs, and index.mjs runs either that or primary.mjs. These
 * two are bundled apart from the server, so that the primary process loads nothing of the shop.
 */
function addClusterEntry({ hooks, options }: Nitro): void {
  hooks.hook('rollup:before', (_nitro, { output }) => {
    output.entryFileNames = 'server.mjs'
  })
  hooks.hook('compiled', async () => {
    await build({
      absWorkingDir: resolver.resolve('../server/cluster'),
      entryPoints: { index: './entry.ts', primary: './primary.ts' },
      outdir: options.output.serverDir,
      outExtension: { '.js': '.mjs' },
      bundle: true,
      platform: 'node',
      format: 'esm',
      // The project's tsconfig is generated, and need not exist during a build.
      tsconfigRaw: {},
    })
  })
}

/** Nitro options that depend on other options, which nuxt.config.ts cannot see. */
export default defineNuxtModule({
  meta: { name: 'bodega-nitro-setup' },
  setup(_options, nuxt) {
    const errorHandler = resolver.resolve('../server/error-handler')

    // `nitro.errorHandler` in nuxt.config.ts would replace Nuxt's handler, which renders the error page.
    nuxt.hook('nitro:config', (config) => {
      config.errorHandler = [errorHandler, config.errorHandler ?? []].flat()
      // First, because server/plugins/lifecycle.ts runs their migrations.
      config.plugins = [...findExtensions(nuxt), ...config.plugins ?? []]
    })

    nuxt.hook('nitro:init', (nitro) => {
      const { options } = nitro
      options.replace['import.meta.serveStatic'] = String(Boolean(options.serveStatic))
      if (options.preset === 'node-server') addClusterEntry(nitro)
    })
  },
})
