import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import pLimit from 'p-limit'
import type { ImportChoices, ImportLine } from '#shared/catalog-import'
import { importCatalog } from '#server/domain/import/import-catalog'
import { useDb } from '#server/utils/shop'

// A large file takes most of a gigabyte.
const oneAtATime = pLimit(1)

/** Imports in a thread of its own, so that seconds of parsing hold up no shopper, and their memory is given back. */
export function importApart(bytes: Uint8Array, choices: ImportChoices, tell: (line: ImportLine) => void): Promise<void> {
  return oneAtATime(async () => {
    // Only a production build has the thread's bundle: see modules/cli.ts.
    if (import.meta.dev) return tell({ kind: 'report', report: await importCatalog(useDb(), bytes, { ...choices, onNews: tell }) })
    const thread = new Worker(new URL('import.mjs', import.meta.url), { workerData: { bytes, choices } })
    await once(thread.on('message', tell), 'exit')
  })
}
