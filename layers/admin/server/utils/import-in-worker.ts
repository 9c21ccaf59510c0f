import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import pLimit from 'p-limit'
import { allCatalogs, type Catalogs, type ShopLanguages } from '#server/catalogs'
import { importCatalog } from '#server/domain/import/import-catalog'
import { currentLanguage } from '#server/language'
import { useDb } from '#server/utils/shop'
import type { ImportChoices, ImportLine } from '#shared/catalog-import'

/** What the thread is given. It has its own modules, so it knows nothing of the request or of the PO files. */
export interface ImportJob {
  bytes: Uint8Array
  choices: ImportChoices
  code: string
  shop: ShopLanguages
  catalogs: Record<string, Catalogs>
  /** Becomes 1 when the thread should stop. It is shared memory, since a busy thread reads no messages. */
  stopped: Int32Array
}

// Importing a large file takes almost a gigabyte of memory.
const oneAtATime = pLimit(1)

/** The other languages are listed too, but empty, since `readSettings` checks that LANGUAGES names only known ones. */
function catalogsFor(wanted: string): Record<string, Catalogs> {
  return Object.fromEntries(Object.entries(allCatalogs())
    .map(([code, catalogs]) => [code, code === wanted ? catalogs : { shop: {} }]))
}

/**
 * Imports in a worker thread, so that parsing does not block shoppers, and its memory is freed afterwards. The signal
 * stops a preview, which would hold up the next one. A real import always runs to its end.
 */
export function importInWorker(
  bytes: Uint8Array,
  choices: ImportChoices,
  onLine: (line: ImportLine) => void,
  signal?: AbortSignal,
): Promise<void> {
  const { code, shop } = currentLanguage()
  return oneAtATime(async () => {
    const stop = choices.dryRun ? signal : undefined
    if (stop?.aborted) return
    // Only a production build has the thread's bundle: see the root's modules/cli.ts.
    if (import.meta.dev) {
      const report = await importCatalog(useDb(), bytes, { ...choices, onNews: onLine })
      return onLine({ kind: 'report', report })
    }
    const stopped = new Int32Array(new SharedArrayBuffer(4))
    stop?.addEventListener('abort', () => Atomics.store(stopped, 0, 1))
    const workerData: ImportJob = { bytes, choices, code, shop, catalogs: catalogsFor(code), stopped }
    const thread = new Worker(new URL('import.mjs', import.meta.url), { workerData })
    await once(thread.on('message', onLine), 'exit')
  })
}
