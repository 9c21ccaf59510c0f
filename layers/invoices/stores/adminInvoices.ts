import type { AdminOrder } from '#layers/admin/shared/orders'
import type { LateInvoice } from '../shared/schemas'
import type { BookMonth } from '../shared/types'

/** Shows: a back-office list with a second load beside it. */
export const useAdminInvoicesStore = defineStore('admin-invoices', () => {
  const api = useApi()

  const { list } = useAdminList('invoices', {
    list: (search, signal) => api.get(`/api/admin/invoices?${search}`, { signal }),
  })
  const months = ref<BookMonth[]>([])

  const monthsLoader = useLoader<{ items: BookMonth[] }>(reply => months.value = reply.items)

  function loadMonths(): Promise<void> {
    return monthsLoader.load(signal => api.get('/api/admin/invoices/months', { signal }))
  }

  async function issue(input: LateInvoice): Promise<AdminOrder> {
    const order = await api.send('POST /api/admin/invoices', input)
    await Promise.all([list.load(list.filter.value), loadMonths()])
    return order
  }

  return { ...list, months, loadMonths, issue }
}, {
  blank: () => ({ ...blankList(), months: [] }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminInvoicesStore, import.meta.hot))
