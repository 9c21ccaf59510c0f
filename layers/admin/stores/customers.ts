/** Shows: a back-office list that is only read. */
export const useAdminCustomersStore = defineStore('admin-customers', () => {
  const api = useApi()

  const { list } = useAdminList('customers', {
    list: (search, signal) => api.get(`/api/admin/customers?${search}`, { signal }),
  })

  return list
}, {
  blank: blankList,
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminCustomersStore, import.meta.hot))
