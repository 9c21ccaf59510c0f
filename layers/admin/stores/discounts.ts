import type { DiscountInput } from '#layers/admin/shared/discounts'

/** Shows: a back-office list with an editor, for discount codes. */
export const useAdminDiscountsStore = defineStore('admin-discounts', () => {
  const api = useApi()

  const { list } = useAdminList('discounts', {
    list: (search, signal) => api.get(`/api/admin/discounts?${search}`, { signal }),
    find: (id, signal) => api.get(`/api/admin/discounts/${id}`, { signal }),
    create: (input: DiscountInput) => api.send('POST /api/admin/discounts', input),
    update: (id, input: DiscountInput) => api.send(`PUT /api/admin/discounts/${id}`, input),
    remove: id => api.send(`DELETE /api/admin/discounts/${id}`),
  })

  return list
}, {
  blank: blankList,
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminDiscountsStore, import.meta.hot))
