import { log } from '#server/log'
import { useDb, useSettings } from '#server/utils/shop'
import type { FileColumn, ImportChoices, ImportLine, ImportReport } from '#shared/catalog-import'
import { loadColumnMatches, rememberColumnMatch } from '../domain/column-matches'
import { dropUpload, keepUpload } from '../domain/uploads'
import { importInWorker } from './import-in-worker'

interface Upload {
  bytes: Uint8Array
  /** Undefined if the file came with this request. */
  id: string | undefined
}

/** An import as the back office runs it: the file is kept for the next request, and column matches are remembered. */
export async function importUpload(
  { bytes, id: known }: Upload,
  choices: ImportChoices,
  onLine: (line: ImportLine) => void,
  signal: AbortSignal,
): Promise<void> {
  const [db, { dataDir }] = [useDb(), useSettings()]
  // If the disk is full, the import still works: the browser gets no id, and sends the file again.
  const id = known ?? await keepUpload(dataDir, bytes).catch(err => log.warn({ err }, 'An upload could not be kept'))
  if (id) onLine({ kind: 'upload', id })

  const matchFor = await loadColumnMatches(db)
  const seen: { columns?: FileColumn[], report?: ImportReport } = {}
  await importInWorker(bytes, choices, (line) => {
    // The report waits until the match is stored, since the merchant may then choose the next file at once.
    if (line.kind === 'report') seen.report = line.report
    else onLine(line)
    if (line.kind !== 'columns') return
    seen.columns = line.columns
    const map = choices.dryRun && !choices.map && matchFor(line.columns)
    if (map) onLine({ kind: 'remembered', map })
  }, signal)

  const { columns, report } = seen
  if (!report) return
  // Bad rows do not mean that the match is wrong.
  const works = report.errors.every(error => error.row)
  if (columns && choices.map && (works || !choices.map.length)) await rememberColumnMatch(db, columns, choices.map)
  if (id && !choices.dryRun && !report.errors.length) await dropUpload(dataDir, id)
  onLine({ kind: 'report', report })
}
