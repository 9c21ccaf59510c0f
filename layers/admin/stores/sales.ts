import type { SaleInput } from '#layers/admin/shared/sales'

/** Shows: a back-office list with an editor, for sales. */
export const useAdminSalesStore = defineStore('admin-sales', () => {
  const api = useApi()

  const { list } = useAdminList('sales', {
    list: (search, signal) => api.get(`/api/admin/sales?${search}`, { signal }),
    find: (id, signal) => api.get(`/api/admin/sales/${id}`, { signal }),
    create: (input: SaleInput) => api.send('POST /api/admin/sales', input),
    update: (id, input: SaleInput) => api.send(`PUT /api/admin/sales/${id}`, input),
    remove: id => api.send(`DELETE /api/admin/sales/${id}`),
  })

  return list
}, {
  blank: blankList,
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminSalesStore, import.meta.hot))
