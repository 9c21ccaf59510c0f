import { addVitePlugin, defineNuxtModule } from 'nuxt/kit'
import type { Rollup } from 'vite'

/** Each list names files that go into one script, with all that they import. */
export interface ModuleOptions {
  /** The script that every page loads. */
  main: RegExp[]
  /** The script of the home page and the listings. */
  browse: RegExp[]
}

const PAGE = /\/pages\/[^?]+\.vue$/

/** Chrome then compiles the whole file on another thread as it arrives, and not each function at its first call. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n'

function matches(id: string, patterns: RegExp[]): boolean {
  return patterns.some(pattern => pattern.test(id))
}

/** The script of each file that has one. A file that both import is in `main`, unless `browse` names it. */
function assignFiles(graph: Rollup.ManualChunkMeta, { main, browse }: ModuleOptions): Map<string, string> {
  const scripts = new Map<string, string>()
  for (const [name, patterns] of Object.entries({ main, browse })) {
    const files = new Set([...graph.getModuleIds()].filter(id => matches(id, patterns)))
    // The loop also visits the files that it adds.
    for (const id of files) {
      if (scripts.has(id) || (name === 'main' && matches(id, browse))) continue
      scripts.set(id, name)
      for (const imported of graph.getModuleInfo(id)?.importedIds ?? []) files.add(imported)
    }
  }
  return scripts
}

/**
 * Builds the files that `scriptBundles` in nuxt.config.ts names into two scripts. Twenty small ones would compress far
 * worse, and take more round trips. This changes which file holds some code, and not what a page does.
 */
export default defineNuxtModule<ModuleOptions>({
  meta: { name: 'bodega-script-bundles', configKey: 'scriptBundles' },
  defaults: { main: [], browse: [] },
  setup(options) {
    let scripts: Map<string, string> | undefined
    function manualChunks(id: string, graph: Rollup.ManualChunkMeta): string | undefined {
      scripts ??= assignFiles(graph, options)
      return scripts.get(id)
    }

    addVitePlugin({
      name: 'bodega-script-bundles',
      apply: 'build',
      transform: (_code, id) => PAGE.test(id) ? { moduleSideEffects: 'no-treeshake' } : undefined,
      // A fork's own `rollupOptions.output` comes last, and wins.
      outputOptions: output =>
        ({ manualChunks, onlyExplicitManualChunks: true, experimentalMinChunkSize: 1000, ...output }),
      generateBundle: { order: 'post', handler(_options, bundle) {
        for (const chunk of Object.values(bundle)) {
          if (chunk.type === 'chunk' && (chunk.isEntry || chunk.name === 'browse')) chunk.code = COMPILE_HINT + chunk.code
        }
      } },
    }, { server: false })
  },
})
