import type { RedirectInput } from '#layers/admin/shared/redirects'

/** Shows: a back-office list with an editor, for redirects. */
export const useAdminRedirectsStore = defineStore('admin-redirects', () => {
  const api = useApi()

  const { list } = useAdminList('redirects', {
    list: (search, signal) => api.get(`/api/admin/redirects?${search}`, { signal }),
    find: (id, signal) => api.get(`/api/admin/redirects/${id}`, { signal }),
    create: (input: RedirectInput) => api.send('POST /api/admin/redirects', input),
    update: (id, input: RedirectInput) => api.send(`PUT /api/admin/redirects/${id}`, input),
    remove: id => api.send(`DELETE /api/admin/redirects/${id}`),
  })

  return list
}, {
  blank: blankList,
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminRedirectsStore, import.meta.hot))
