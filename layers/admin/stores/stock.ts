import { DroppedRequest, problemOf } from '#shared/errors'
import { fromForm } from '#shared/forms'
import { firstText, type RawQuery } from '#shared/listing-query'
import { parseInput } from '#shared/schemas/parse'
import { STOCK_BATCH, StockInput, type StockList, type StockRow } from '#layers/admin/shared/stock'
import type { ListFilter } from '#layers/admin/shared/versioned'

/** What was typed into a row. It is kept here, since the row's component goes when it scrolls out of view. */
export interface StockEdit {
  text: string
  state: 'typed' | 'saving' | 'saved' | 'refused'
  refusal?: string
}

export const useAdminStockStore = defineStore('admin-stock', () => {
  const api = useApi()
  const product = useProductStore()
  const toast = useToastStore()

  const filter = shallowRef<ListFilter>({})
  const ids = shallowRef<number[]>([])
  /** Those that have been in view, by id. */
  const rows = shallowRef<Record<number, StockRow>>({})
  const edits = shallowRef<Record<number, StockEdit | undefined>>({})

  const batches = new Map<number, Promise<void>>()

  function keep(arrived: StockRow[]): void {
    rows.value = { ...rows.value, ...Object.fromEntries(arrived.map(row => [row.id, row])) }
  }

  // A row that is shown already may be half edited, so the count that was read must stay.
  const rowsLoader = useLoader<StockRow[]>(arrived => keep(arrived.filter(row => !rows.value[row.id])))
  const listLoader = useLoader<[StockList, ListFilter]>(([list, wanted]) => {
    rowsLoader.cancel()
    batches.clear()
    filter.value = wanted
    ids.value = list.ids
    rows.value = {}
    edits.value = {}
    keep(list.firstRows)
  })

  function load(query: RawQuery): Promise<void> {
    const wanted = { q: firstText(query.q), low: firstText(query.low) }
    return listLoader.load(async signal => [await api.get(`/api/admin/stock?${new URLSearchParams(wanted).toString()}`, { signal }), wanted])
  }

  async function fetchBatch(start: number): Promise<void> {
    const wanted = ids.value.slice(start, start + STOCK_BATCH).join()
    await rowsLoader.load(signal => api.get(`/api/admin/stock/rows?ids=${wanted}`, { signal }), String(start)).catch((error: unknown) => {
      batches.delete(start)
      toast.showError(problemOf(error).message)
    })
  }

  /** Fetches the row at this place in the list, with its neighbours. */
  async function reach(index: number): Promise<void> {
    const id = ids.value[index]
    if (id === undefined || rows.value[id]) return
    const start = index - index % STOCK_BATCH
    if (!batches.has(start)) batches.set(start, fetchBatch(start))
    await batches.get(start)
  }

  function edit(id: number, change: StockEdit | undefined): void {
    edits.value = { ...edits.value, [id]: change }
  }

  async function save(row: StockRow, text: string): Promise<void> {
    const name = [row.title, ...row.values].join(', ')
    const failure = `${name} was not saved.`
    for (const earlier of toast.toasts.filter(({ message }) => message.startsWith(failure))) toast.dismiss(earlier)
    edit(row.id, { text, state: 'saving' })
    try {
      const input = parseInput(StockInput, fromForm(StockInput, { stock: text.trim(), stockWas: String(row.stock ?? '') }))
      const saved = await api.send<StockRow>(`PUT /api/admin/stock/${row.id}`, input)
      keep([saved])
      edit(row.id, { text: String(saved.stock ?? ''), state: 'saved' })
      product.$reset()
      toast.announce(`Saved ${name}.`)
    }
    catch (error) {
      if (error instanceof DroppedRequest) return
      const { message, counts } = problemOf(error)
      if (counts) keep([{ ...row, stock: counts[row.id] ?? null }])
      edit(row.id, { text, state: 'refused', refusal: message })
      // The row may be out of sight by now.
      toast.showError(`${failure} ${message}`)
    }
  }

  return { filter, ids, rows, edits, load, reach, edit, save }
}, {
  blank: () => ({ filter: {}, ids: [], rows: {}, edits: {} }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminStockStore, import.meta.hot))
