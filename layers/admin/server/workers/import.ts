// The thread that `importApart` starts.
import { parentPort, workerData } from 'node:worker_threads'
import type { ImportChoices, ImportLine } from '#shared/catalog-import'
import { connect } from '#server/db/connect'
import { importCatalog } from '#server/domain/import/import-catalog'
import { readSettings } from '#server/settings'

const { bytes, choices } = workerData as { bytes: Uint8Array, choices: ImportChoices }
const tell = (line: ImportLine): void => parentPort?.postMessage(line)

const db = connect(readSettings(process.env))
const report = await importCatalog(db, bytes, { ...choices, onNews: tell }).finally(() => db.destroy())
tell({ kind: 'report', report })
