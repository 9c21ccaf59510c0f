import { readFile } from 'node:fs/promises'
import { relative } from 'node:path'
import { addTemplate, defineNuxtModule, getLayerDirectories, resolveFiles } from 'nuxt/kit'
import type { Nuxt } from 'nuxt/schema'
import { readStoreNotes } from '../shared/store-notes'
import type { StoreNote } from '../shared/types'

async function findNotes(nuxt: Nuxt): Promise<Record<string, StoreNote>> {
  const pattern = '{stores,composables}/**/*.{ts,js,mjs}'
  const files = await Promise.all(getLayerDirectories(nuxt).map(({ app }) => resolveFiles(app, pattern)))
  // The root comes first in Nuxt's list, and its file must win.
  const notes = await Promise.all(files.flat().reverse().map(async file =>
    readStoreNotes(relative(nuxt.options.rootDir, file).replaceAll('\\', '/'), await readFile(file, 'utf8'))))
  return Object.fromEntries(notes.flat())
}

/** Finds each store's file and comment, so that no store has to be registered with the inspector. */
export default defineNuxtModule({
  meta: { name: 'bodega-store-notes' },
  setup(_options, nuxt) {
    addTemplate({
      filename: 'store-notes.ts',
      write: true,
      getContents: async () => `export default ${JSON.stringify(await findNotes(nuxt), null, 2)}\n`,
    })
  },
})
