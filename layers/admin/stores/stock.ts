import { DroppedRequest, problemOf } from '#shared/errors'
import { fromForm } from '#shared/forms'
import { firstText, type RawQuery } from '#shared/listing-query'
import { parseInput } from '#shared/schemas/parse'
import { STOCK_BATCH, StockInput, type StockList, type StockRow } from '#layers/admin/shared/stock'
import type { ListFilter } from '#layers/admin/shared/versioned'

/** What was typed into a row. It is in the store, since a row's component is unmounted when it is out of view. */
export interface StockEdit {
  text: string
  state: 'typed' | 'saving' | 'saved' | 'refused'
  refusal?: string
}

/** Shows: a grid that saves each cell by itself. */
export const useAdminStockStore = defineStore('admin-stock', () => {
  const t = useTranslate()
  const api = useApi()
  const product = useProductStore()
  const toast = useToastStore()

  const filter = ref<ListFilter>(useInitialRecord('admin-stock', 'filter'))
  const ids = ref<number[]>([])
  /** Stock rows fetched so far, by variant id. */
  const rows = ref<Record<number, StockRow>>(useInitialRecord('admin-stock', 'rows'))
  const edits = ref<Record<number, StockEdit | undefined>>({})

  /** The requests for rows, by the index of their first row. */
  const batches = new Map<number, Promise<void>>()

  function storeRows(arrived: StockRow[]): void {
    for (const row of arrived) rows.value[row.id] = row
  }

  // Rows that are already shown are not replaced: an edit in progress relies on the count that was read.
  const rowsLoader = useLoader<StockRow[]>(arrived => storeRows(arrived.filter(row => !rows.value[row.id])))
  const listLoader = useLoader<[StockList, ListFilter]>(([list, wanted]) => {
    rowsLoader.cancel()
    batches.clear()
    filter.value = wanted
    // There can be 100,000 ids, and the list is only ever replaced whole.
    ids.value = markRaw(list.ids)
    rows.value = {}
    edits.value = {}
    storeRows(list.firstRows)
  })

  function load(query: RawQuery): Promise<void> {
    const wanted = { q: firstText(query.q), low: firstText(query.low) }
    const search = new URLSearchParams(wanted).toString()
    return listLoader.load(async signal => [await api.get(`/api/admin/stock?${search}`, { signal }), wanted])
  }

  async function fetchBatch(start: number): Promise<void> {
    const wanted = ids.value.slice(start, start + STOCK_BATCH).join()
    try {
      await rowsLoader.load(signal => api.get(`/api/admin/stock/rows?ids=${wanted}`, { signal }), String(start))
    }
    catch (error) {
      batches.delete(start)
      toast.showError(problemOf(error, t).message)
    }
  }

  /** Makes sure that the row at this index is loaded, by fetching its batch. */
  async function reach(index: number): Promise<void> {
    const id = ids.value[index]
    if (id === undefined || rows.value[id]) return
    const start = index - index % STOCK_BATCH
    if (!batches.has(start)) batches.set(start, fetchBatch(start))
    await batches.get(start)
  }

  function edit(id: number, change: StockEdit | undefined): void {
    edits.value[id] = change
  }

  async function save(row: StockRow, text: string): Promise<void> {
    const name = [row.title, ...row.values].join(', ')
    const failure = t('{name} was not saved.', { name })
    for (const earlier of toast.toasts.filter(({ message }) => message.startsWith(failure))) toast.dismiss(earlier)
    edit(row.id, { text, state: 'saving' })
    try {
      const typed = { stock: text.trim(), stockWas: String(row.stock ?? '') }
      const input = parseInput(StockInput, fromForm(StockInput, typed), t)
      const saved = await api.send(`PUT /api/admin/stock/${row.id}`, input)
      storeRows([saved])
      edit(row.id, { text: String(saved.stock ?? ''), state: 'saved' })
      product.$reset()
      toast.announce(t('Saved {name}.', { name }))
    }
    catch (error) {
      if (error instanceof DroppedRequest) return
      const { message, counts } = problemOf(error, t)
      if (counts) storeRows([{ ...row, stock: counts[row.id] ?? null }])
      edit(row.id, { text, state: 'refused', refusal: message })
      // The row may be out of view by now.
      toast.showError(`${failure} ${message}`)
    }
  }

  return { filter, ids, rows, edits, load, reach, edit, save }
}, {
  blank: () => ({ filter: {}, ids: [], rows: {}, edits: {} }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminStockStore, import.meta.hot))
