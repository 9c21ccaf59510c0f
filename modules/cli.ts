import { basename, join } from 'node:path'
import { build } from 'esbuild'
import { defineNuxtModule, getLayerDirectories, resolveFiles } from 'nuxt/kit'
import type { Nuxt } from 'nuxt/schema'

/** These cannot be bundled. Nitro has copied them to the server's own node_modules. */
const NATIVE_PACKAGES = ['better-sqlite3', 'sharp']
/** The command checks the payment providers' settings, but never loads their SDKs. This one would add 900 kB. */
const UNUSED_PACKAGES = ['stripe']

/** The scripts of worker threads, by name: `server/workers/*.ts` of the root and of each layer. */
async function findWorkers(nuxt: Nuxt): Promise<Record<string, string>> {
  const files = await Promise.all(getLayerDirectories(nuxt).map(({ server }) => resolveFiles(server, 'workers/*.ts')))
  // The root comes first in Nuxt's list, and its file must win.
  return Object.fromEntries(files.flat().reverse().map(file => [basename(file, '.ts'), file]))
}

/** Nuxt's `#` aliases, in the form of a tsconfig's `paths`. */
function aliasPaths(nuxt: Nuxt): Record<string, string[]> {
  const aliases = Object.entries(nuxt.options.alias).filter(([alias]) => alias.startsWith('#'))
  return Object.fromEntries(aliases.flatMap(([alias, path]) => [[alias, [path]], [`${alias}/*`, [join(path, '*')]]]))
}

/** Puts the `bodega` command and the worker threads beside the built server, so that a copied .output has them. */
export default defineNuxtModule({
  meta: { name: 'bodega-cli' },
  setup(_options, nuxt) {
    if (nuxt.options.dev) return
    nuxt.hook('nitro:init', (nitro) => {
      nitro.hooks.hook('compiled', async () => {
        await build({
          absWorkingDir: nuxt.options.rootDir,
          entryPoints: { bodega: 'cli/main.ts', ...await findWorkers(nuxt) },
          outdir: nitro.options.output.serverDir,
          outExtension: { '.js': '.mjs' },
          bundle: true,
          platform: 'node',
          format: 'esm',
          target: 'node20',
          external: [...NATIVE_PACKAGES, ...UNUSED_PACKAGES],
          // The project's tsconfig is generated, and need not exist during a build.
          tsconfigRaw: { compilerOptions: { baseUrl: '.', paths: aliasPaths(nuxt) } },
          // Bundled CommonJS packages still require Node's own modules.
          banner: { js: 'const require = process.getBuiltinModule(\'node:module\').createRequire(import.meta.url);' },
        })
      })
    })
  },
})
