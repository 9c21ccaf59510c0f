import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import pLimit from 'p-limit'
import { importCatalog } from '#server/domain/import/import-catalog'
import { useDb } from '#server/utils/shop'
import type { ImportChoices, ImportLine } from '#shared/catalog-import'

// Importing a large file takes almost a gigabyte of memory.
const oneAtATime = pLimit(1)

/** Imports in a worker thread, so that parsing does not block shoppers, and its memory is freed afterwards. */
export function importInWorker(
  bytes: Uint8Array,
  choices: ImportChoices,
  onLine: (line: ImportLine) => void,
): Promise<void> {
  return oneAtATime(async () => {
    // Only a production build has the thread's bundle: see the root's modules/cli.ts.
    if (import.meta.dev) {
      const report = await importCatalog(useDb(), bytes, { ...choices, onNews: onLine })
      return onLine({ kind: 'report', report })
    }
    const thread = new Worker(new URL('import.mjs', import.meta.url), { workerData: { bytes, choices } })
    await once(thread.on('message', onLine), 'exit')
  })
}
