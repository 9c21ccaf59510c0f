import type { BulkInput, BulkPreview } from '#layers/admin/shared/bulk'
import type { AdminProduct, ProductInput, ProductRow } from '#layers/admin/shared/products'

/** Shows: a back-office list with an editor, for products. */
export const useAdminProductsStore = defineStore('admin-products', () => {
  const api = useApi()
  const storefront = useProductStore()

  const { list, applyChange } = useAdminList('products', {
    list: (search, signal) => api.get(`/api/admin/products?${search}`, { signal }),
    find: (id, signal) => api.get(`/api/admin/products/${id}`, { signal }),
    create: (input: ProductInput) => api.send('POST /api/admin/products', input),
    update: (id, input: ProductInput) => api.send(`PUT /api/admin/products/${id}`, input),
  })

  /** For a product picker, which must leave the list as it is. */
  const matches = ref<ProductRow[]>([])
  const matchesLoader = useLoader<ProductRow[]>(rows => matches.value = rows.slice(0, 8))

  function findMatches(words: string): Promise<void> {
    return matchesLoader.load(async signal =>
      (await api.get(`/api/admin/products?q=${encodeURIComponent(words)}`, { signal })).items)
  }

  function archive(id: number): Promise<AdminProduct> {
    return applyChange(id, api.send(`POST /api/admin/products/${id}/archive`))
  }

  function duplicate(id: number): Promise<AdminProduct> {
    return api.send(`POST /api/admin/products/${id}/duplicate`)
  }

  function previewChange(input: BulkInput): Promise<BulkPreview> {
    return api.send('POST /api/admin/products/bulk-preview', input)
  }

  async function changeMany(input: BulkInput): Promise<BulkPreview> {
    const result = await api.send('POST /api/admin/products/bulk', input)
    storefront.$reset()
    return result
  }

  return { ...list, matches, findMatches, archive, duplicate, previewChange, changeMany }
}, {
  blank: () => ({ ...blankList(), matches: [] }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminProductsStore, import.meta.hot))
