import type { PageInput } from '#layers/admin/shared/pages'

/** Shows: a back-office list with an editor, for text pages. */
export const useAdminPagesStore = defineStore('admin-pages', () => {
  const api = useApi()

  const { list } = useAdminList('pages', {
    list: (search, signal) => api.get(`/api/admin/pages?${search}`, { signal }),
    find: (id, signal) => api.get(`/api/admin/pages/${id}`, { signal }),
    create: (input: PageInput) => api.send('POST /api/admin/pages', input),
    update: (id, input: PageInput) => api.send(`PUT /api/admin/pages/${id}`, input),
    remove: id => api.send(`DELETE /api/admin/pages/${id}`),
  })

  return list
}, {
  blank: blankList,
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminPagesStore, import.meta.hot))
