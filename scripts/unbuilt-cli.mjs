// The `bodega` command in a checkout that has no build. It is bundled from the source, which takes a second or two.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { install } from './setup.mjs'
import { ROOT } from './steps.mjs'

await install()
const { loadNuxt } = await import('nuxt/kit')
const { bundleCli } = await import('./bundle-cli.mjs')

// Inside node_modules, so that it finds the native packages.
const cache = join(ROOT, 'node_modules/.cache')
mkdirSync(cache, { recursive: true })
const folder = mkdtempSync(join(cache, 'bodega-'))
process.on('exit', () => rmSync(folder, { recursive: true, force: true }))

// Nuxt is loaded only to list the layers. It must not change the settings: the built command reads no .env file.
await bundleCli(await loadNuxt({ cwd: ROOT, ready: false, dotenv: false }), folder)
await import(pathToFileURL(join(folder, 'bodega.mjs')).href)
