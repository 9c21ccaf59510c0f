import { addVitePlugin, defineNuxtModule } from 'nuxt/kit'

export interface ModuleOptions {
  /** Files that go into the main script, with all that they import. */
  include: RegExp[]
}

interface SourceFile {
  code: string | null
  exports: string[] | null
  importedIds: readonly string[]
}

/** The part of Rollup's module graph that is used here. */
interface Graph {
  getModuleIds: () => Iterable<string>
  getModuleInfo: (id: string) => SourceFile | null
}

const PAGE = /\/pages\/[^?]+\.vue$/
const NUXT_INDEX = /\/nuxt\/dist\/app\/(?:composables\/)?index\./
const DATA_FETCHING = /\/nuxt\/dist\/app\/composables\/(?:asyncData|fetch|component|preview)\./

function withImports(graph: Graph, ids: string[]): Set<string> {
  const files = new Set(ids)
  // The loop also visits the files that it adds.
  for (const id of files) {
    for (const imported of graph.getModuleInfo(id)?.importedIds ?? []) {
      // `#app` imports `useAsyncData` and the files that build on it, whether anything calls them or not.
      if (!NUXT_INDEX.test(id) || !DATA_FETCHING.test(imported)) files.add(imported)
    }
  }
  return files
}

function findFiles(graph: Graph, { include }: ModuleOptions): Set<string> {
  const ids = [...graph.getModuleIds()]
  const files = [...withImports(graph, ids.filter(id => include.some(pattern => pattern.test(id))))]
  // If one of the files takes them from `#app`, they must come too. Two scripts that import each other may not start.
  const code = files.filter(id => !NUXT_INDEX.test(id)).map(id => graph.getModuleInfo(id))
    .filter(file => file?.importedIds.some(id => NUXT_INDEX.test(id))).map(file => file?.code).join()
  const isNamed = (id: string): boolean =>
    /export \* from ['"]#app/.test(code) || Boolean(graph.getModuleInfo(id)?.exports?.some(name => code.includes(name)))
  return withImports(graph, [...files, ...ids.filter(id => DATA_FETCHING.test(id) && isNamed(id))])
}

/**
 * Builds the files that `mainScript` in nuxt.config.ts names into one script. Twenty small ones would compress far
 * worse. This changes which file holds some code, and not what a page does.
 */
export default defineNuxtModule<ModuleOptions>({
  meta: { name: 'bodega-main-script', configKey: 'mainScript' },
  defaults: { include: [] },
  setup(options) {
    let files = new Set<string>()
    const manualChunks = (id: string): string | undefined => files.has(id) ? 'shop' : undefined

    addVitePlugin({
      name: 'bodega-main-script',
      apply: 'build',
      // Rollup would merge a very small page into a shared chunk, which Nuxt then does not preload for that page.
      // It merges no chunk that has side effects.
      transform: (_code, id) => PAGE.test(id) ? { moduleSideEffects: 'no-treeshake' } : undefined,
      buildEnd() {
        files = findFiles(this, options)
      },
      // A fork's own `rollupOptions.output` comes last, and wins.
      outputOptions: output =>
        ({ manualChunks, onlyExplicitManualChunks: true, experimentalMinChunkSize: 1000, ...output }),
    }, { server: false })
  },
})
