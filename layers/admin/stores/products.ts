import type { AdminProduct, ProductInput } from '#layers/admin/shared/products'

/** Shows: a back-office list with an editor, for products. */
export const useAdminProductsStore = defineStore('admin-products', () => {
  const api = useApi()

  const { list, applyChange } = useAdminList('products', {
    list: (search, signal) => api.get(`/api/admin/products?${search}`, { signal }),
    find: (id, signal) => api.get(`/api/admin/products/${id}`, { signal }),
    create: (input: ProductInput) => api.send('POST /api/admin/products', input),
    update: (id, input: ProductInput) => api.send(`PUT /api/admin/products/${id}`, input),
  })

  function archive(id: number): Promise<AdminProduct> {
    return applyChange(id, api.send(`POST /api/admin/products/${id}/archive`))
  }

  return { ...list, archive }
}, {
  blank: blankList,
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminProductsStore, import.meta.hot))
