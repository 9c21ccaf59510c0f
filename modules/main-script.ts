import { addVitePlugin, defineNuxtModule } from 'nuxt/kit'
import type { Rollup } from 'vite'

export interface ModuleOptions {
  /** Files that go into the main script, with all that they import. */
  include: RegExp[]
  /** Files that stay out, although one of those imports them. */
  exclude: RegExp[]
}

const PAGE = /\/pages\/[^?]+\.vue$/

function findFiles(graph: Rollup.ManualChunkMeta, { include, exclude }: ModuleOptions): Set<string> {
  const files = new Set([...graph.getModuleIds()].filter(id => include.some(pattern => pattern.test(id))))
  // The loop also visits the files that it adds.
  for (const id of files) {
    for (const imported of graph.getModuleInfo(id)?.importedIds ?? []) {
      if (!exclude.some(pattern => pattern.test(imported))) files.add(imported)
    }
  }
  return files
}

/**
 * Builds the files that `mainScript` in nuxt.config.ts names into one script. Twenty small ones would compress far
 * worse. This changes which file holds some code, and not what a page does.
 */
export default defineNuxtModule<ModuleOptions>({
  meta: { name: 'bodega-main-script', configKey: 'mainScript' },
  defaults: { include: [], exclude: [] },
  setup(options) {
    let files: Set<string> | undefined
    function manualChunks(id: string, graph: Rollup.ManualChunkMeta): string | undefined {
      files ??= findFiles(graph, options)
      return files.has(id) ? 'shop' : undefined
    }

    addVitePlugin({
      name: 'bodega-main-script',
      apply: 'build',
      // Rollup would merge a very small page into a shared chunk, which Nuxt then does not preload for that page.
      // It merges no chunk that has side effects.
      transform: (_code, id) => PAGE.test(id) ? { moduleSideEffects: 'no-treeshake' } : undefined,
      // A fork's own `rollupOptions.output` comes last, and wins.
      outputOptions: output =>
        ({ manualChunks, onlyExplicitManualChunks: true, experimentalMinChunkSize: 1000, ...output }),
    }, { server: false })
  },
})
