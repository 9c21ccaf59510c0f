// The thread that `importInWorker` starts.
import { parentPort, workerData } from 'node:worker_threads'
import { connect } from '#server/db/connect'
import { importCatalog } from '#server/domain/import/import-catalog'
import { readSettings } from '#server/settings'
import type { ImportChoices, ImportLine } from '#shared/catalog-import'

const { bytes, choices } = workerData as { bytes: Uint8Array, choices: ImportChoices }
const postLine = (line: ImportLine): void => parentPort?.postMessage(line)

const db = connect(readSettings(process.env))
const report = await importCatalog(db, bytes, { ...choices, onNews: postLine }).finally(() => db.destroy())
postLine({ kind: 'report', report })
