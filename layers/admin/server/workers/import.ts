// The thread that `importInWorker` starts.
import { parentPort, workerData } from 'node:worker_threads'
import { addCatalogs, chooseLanguage } from '#server/catalogs'
import { connect } from '#server/db/connect'
import { importCatalog } from '#server/domain/import/import-catalog'
import { inLanguage } from '#server/language'
import { readSettings } from '#server/settings'
import type { ImportLine } from '#shared/catalog-import'
import type { ImportJob } from '#layers/admin/server/utils/import-in-worker'

const { bytes, choices, code, shop, catalogs, stopped } = workerData as ImportJob
const STOPPED = new Error('Nobody waits for this preview.')

function postLine(line: ImportLine): void {
  if (Atomics.load(stopped, 0)) throw STOPPED
  parentPort?.postMessage(line)
}

addCatalogs(catalogs)
const language = chooseLanguage(shop, code, { backOffice: true })
const db = connect(readSettings(process.env))
try {
  const report = await inLanguage(language, () => importCatalog(db, bytes, { ...choices, onNews: postLine }))
    .finally(() => db.destroy())
  postLine({ kind: 'report', report })
}
catch (error) {
  if (error !== STOPPED) throw error
}
