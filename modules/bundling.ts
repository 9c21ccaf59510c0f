import { createRequire } from 'node:module'
import { defineNuxtModule } from 'nuxt/kit'
import { dependencies, optionalDependencies } from '../package.json'
import { SQLITE_PACKAGE } from '../server/db/sqlite-package.mjs'

function isBundled(path: string): boolean {
  const name = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1]
  return name !== undefined && !(name in dependencies) && !(name in optionalDependencies)
}

/**
 * Builds Nuxt, Vue and Pinia into the server, and leaves it only the `dependencies` to load. So the installed package
 * needs no build tools, and a host without NODE_ENV does not get their slow development builds.
 */
export default defineNuxtModule({
  meta: { name: 'bodega-bundling' },
  setup(_options, nuxt) {
    if (nuxt.options.dev || nuxt.options.test) return
    nuxt.options.experimental.externalVue = false
    nuxt.hook('nitro:config', (config) => {
      const { externals } = config
      if (!externals) return
      externals.inline?.push(isBundled)
      // Its name is chosen at run time, so Nitro cannot see that it must be copied.
      const sqlite = createRequire(import.meta.url).resolve(SQLITE_PACKAGE)
      externals.traceInclude = [...externals.traceInclude ?? [], sqlite]
    })
  },
})
