// The thread that `importInWorker` starts.
import { parentPort, workerData } from 'node:worker_threads'
import { addCatalogs, chooseLanguage } from '#server/catalogs'
import { connect } from '#server/db/connect'
import { importCatalog } from '#server/domain/import/import-catalog'
import { inLanguage } from '#server/language'
import { readSettings } from '#server/settings'
import type { ImportLine } from '#shared/catalog-import'
import type { ImportJob } from '#layers/admin/server/utils/import-in-worker'

const { bytes, choices, code, shop, catalogs } = workerData as ImportJob
const postLine = (line: ImportLine): void => parentPort?.postMessage(line)

addCatalogs(catalogs)
const language = chooseLanguage(shop, code, { backOffice: true })
const db = connect(readSettings(process.env))
const report = await inLanguage(language, () => importCatalog(db, bytes, { ...choices, onNews: postLine }))
  .finally(() => db.destroy())
postLine({ kind: 'report', report })
