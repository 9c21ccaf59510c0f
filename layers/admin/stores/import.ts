import { skipHydrate } from 'pinia'
import {
  type FileColumn, fileTooLarge, type ImportChoices, type ImportLine, type ImportProgress, type ImportReport,
  MAX_IMPORT_BYTES, type ProductChange, type StockComparison,
} from '#shared/catalog-import'
import { problemOf, ShopError } from '#shared/errors'
import { msg } from '#shared/messages'

// The response is a stream, which `useApi` cannot read. The type still checks that the route exists.
const IMPORT_PATH: IfApiRoute<'POST /api/admin/import', '/api/admin/import'> = '/api/admin/import'

const CONNECTION_LOST = msg('The connection was lost, or the file has changed. An import is never left half done: '
  + 'choose the file again to see whether it was taken.')

/** Shows: a long job that reports its progress as a stream. */
export const useAdminImportStore = defineStore('admin-import', () => {
  const t = useTranslate()
  const app = useNuxtApp()
  const product = useProductStore()

  /** A File cannot be written to the payload, and the server never has one. */
  const file = skipHydrate(ref<File | null>(null))
  /** The server's id for the file, which is then not sent again. */
  const upload = ref<string | null>(null)
  const choices = ref<ImportChoices>({})
  /** Whether the columns were matched as for an earlier file. */
  const remembered = ref(false)
  const format = ref<string | null>(null)
  const columns = ref<FileColumn[]>([])
  const changes = ref<ProductChange[]>([])
  const stock = ref<StockComparison | null>(null)
  const progress = ref<ImportProgress | null>(null)
  const report = ref<ImportReport | null>(null)
  /** Whether the report is of a real import, and not of a preview. */
  const written = ref(false)
  const error = ref('')

  function applyLine(line: ImportLine): void {
    if (line.kind === 'failure') throw new ShopError(line.problem.code, line.problem.message)
    if (line.kind === 'progress') progress.value = line.progress
    if (line.kind === 'changes') changes.value = line.changes
    if (line.kind === 'report') report.value = line.report
    if (line.kind === 'upload') upload.value = line.id
    if (line.kind === 'columns') [format.value, columns.value] = [line.format, line.columns]
    if (line.kind === 'remembered') {
      remembered.value = true
      void preview({ map: line.map })
    }
    if (line.kind === 'stock') {
      const [wasStockFile, { isStockFile }] = [Boolean(stock.value?.isStockFile), line.stock]
      stock.value = line.stock
      // A file of counts is chosen to change them. It stops being one when the merchant matches its price column.
      if (isStockFile !== wasStockFile) void preview({ keepStock: !isStockFile })
    }
  }

  async function* linesOf(chosen: File, dryRun: boolean, signal: AbortSignal): AsyncGenerator<ImportLine, void> {
    const path = `${IMPORT_PATH}?choices=${encodeURIComponent(JSON.stringify({ ...choices.value, dryRun }))}`
    try {
      if (upload.value) return yield* postFileAndReadLines(`${path}&upload=${upload.value}`, new Blob(), signal, t)
    }
    catch (cause) {
      // The file has expired there, or another host has it.
      if (problemOf(cause).code !== 'NOT_FOUND') throw cause
    }
    yield* postFileAndReadLines(`${path}&upload=new`, chosen, signal, t)
  }

  /** Applies each line as it arrives. Returns the error message to show if no report came. */
  async function readLines(chosen: File, dryRun: boolean, signal: AbortSignal): Promise<string> {
    try {
      if (chosen.size > MAX_IMPORT_BYTES) throw new ShopError('BODY_TOO_LARGE', fileTooLarge(t))
      for await (const line of linesOf(chosen, dryRun, signal)) {
        signal.throwIfAborted()
        applyLine(line)
      }
    }
    catch (cause) {
      if (problemOf(cause).code === 'NOT_SIGNED_IN') await app.callHook('session:ended')
      if (cause instanceof ShopError) return cause.message
    }
    return t(CONNECTION_LOST)
  }

  const loader = useLoader<string>((failure) => {
    progress.value = null
    if (!report.value) error.value = failure
  })

  async function send(dryRun: boolean): Promise<void> {
    const chosen = file.value
    if (!chosen) return
    report.value = null
    written.value = false
    error.value = ''
    progress.value = { stage: 'Reading', done: 0, total: 1 }
    await loader.load(signal => readLines(chosen, dryRun, signal))
  }

  /** Shows what the file would change, with these further choices. */
  function preview(changed: ImportChoices = {}): Promise<void> {
    Object.assign(choices.value, changed)
    return send(true)
  }

  function choose(chosen: File): Promise<void> {
    file.value = chosen
    upload.value = null
    choices.value = { keepStock: true }
    remembered.value = false
    stock.value = null
    format.value = null
    columns.value = []
    return preview()
  }

  async function confirm(): Promise<void> {
    await send(false)
    written.value = report.value?.errors.length === 0
    product.$reset()
  }

  return {
    file, upload, choices, remembered, format, columns, changes, stock, progress, report, written, error,
    choose, preview, confirm,
  }
}, {
  blank: () => ({
    file: null, upload: null, choices: {}, remembered: false, format: null, columns: [], changes: [], stock: null,
    progress: null, report: null, written: false, error: '',
  }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminImportStore, import.meta.hot))
