import type { AdminCategory, CategoryInput } from '#layers/admin/shared/categories'

/** Shows: a back-office list with an editor, for categories. */
export const useAdminCategoriesStore = defineStore('admin-categories', () => {
  const api = useApi()

  const { list, applyChange } = useAdminList('categories', {
    list: (search, signal) => api.get(`/api/admin/categories?${search}`, { signal }),
    find: (id, signal) => api.get(`/api/admin/categories/${id}`, { signal }),
    create: (input: CategoryInput) => api.send('POST /api/admin/categories', input),
    update: (id, input: CategoryInput) => api.send(`PUT /api/admin/categories/${id}`, input),
    remove: id => api.send(`DELETE /api/admin/categories/${id}`),
  })

  /** For a select, by id. */
  const options = computed(() =>
    list.page.value?.items.map(({ id, name }) => ({ value: String(id), label: name })) ?? [])

  function merge(id: number, into: number): Promise<AdminCategory> {
    return applyChange(id, api.send(`POST /api/admin/categories/${id}/merge`, { into }))
  }

  return { ...list, options, merge }
}, {
  blank: blankList,
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminCategoriesStore, import.meta.hot))
