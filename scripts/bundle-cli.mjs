// Plain JavaScript, since bin/bodega.mjs uses it before any build.

/** @import { Nuxt } from 'nuxt/schema' */
/** @import { BuildOptions } from 'esbuild' */
import { existsSync } from 'node:fs'
import { basename, join } from 'node:path'
import { build } from 'esbuild'
import { getLayerDirectories, resolveFiles } from 'nuxt/kit'
import { findPoFiles } from './po-files.mjs'

/** These cannot be bundled. Nitro has copied them to the server's own node_modules. */
const NATIVE_PACKAGES = ['better-sqlite3', 'sharp']
/** The command checks the payment providers' settings, but never loads their SDKs. This one would add 900 kB. */
const UNUSED_PACKAGES = ['stripe']

/**
 * @param {Nuxt} nuxt
 * @returns {string[]} The `server/extension.ts` of each layer that has one, and last the root's.
 */
export function findExtensions(nuxt) {
  return getLayerDirectories(nuxt).map(({ server }) => join(server, 'extension.ts')).filter(existsSync).reverse()
}

/**
 * @param {Nuxt} nuxt
 * @returns {Promise<Record<string, string>>} The scripts of worker threads, by name: `server/workers/*.ts`.
 */
async function findWorkers(nuxt) {
  const files = await Promise.all(getLayerDirectories(nuxt).map(({ server }) => resolveFiles(server, 'workers/*.ts')))
  // The root comes first in Nuxt's list, and its file must win.
  return Object.fromEntries(files.flat().reverse().map(file => [basename(file, '.ts'), file]))
}

/**
 * @param {Nuxt} nuxt
 * @returns {Record<string, string[]>} Nuxt's `#` aliases, in the form of a tsconfig's `paths`.
 */
function aliasPaths(nuxt) {
  const aliases = Object.entries(nuxt.options.alias).filter(([alias]) => alias.startsWith('#'))
  return Object.fromEntries(aliases.flatMap(([alias, path]) => [[alias, [path]], [`${alias}/*`, [join(path, '*')]]]))
}

/**
 * @param {Nuxt} nuxt
 * @returns {string} The command's first file.
 */
function entryOf(nuxt) {
  const extensions = findExtensions(nuxt)
  const languages = findPoFiles(getLayerDirectories(nuxt).map(({ root }) => root)).map(({ language }) => language)
  return [
    ...extensions.map((file, index) => `import extension${index} from ${JSON.stringify(file)}`),
    'import { run } from \'./cli/main\'',
    `run([${extensions.map((_, index) => `extension${index}`).join()}], ${JSON.stringify(languages.sort())})`,
  ].join('\n')
}

/**
 * Writes `bodega.mjs` and the worker threads into a folder.
 * @param {Nuxt} nuxt
 * @param {string} outdir
 */
export async function bundleCli(nuxt, outdir) {
  const { rootDir } = nuxt.options
  /** @type {BuildOptions} */
  const options = {
    absWorkingDir: rootDir,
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
  }
  const stdin = { contents: entryOf(nuxt), resolveDir: rootDir }
  await build({ ...options, entryPoints: await findWorkers(nuxt), outdir })
  // Last, because scripts/setup.mjs takes this file as the sign of a finished build.
  await build({ ...options, stdin, outfile: join(outdir, 'bodega.mjs') })
}
