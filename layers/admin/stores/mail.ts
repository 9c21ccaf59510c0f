/** Shows: a back-office list with one action, for unsent mail. */
export const useAdminMailStore = defineStore('admin-mail', () => {
  const api = useApi()

  const { list } = useAdminList('mail', {
    list: (search, signal) => api.get(`/api/admin/mail?${search}`, { signal }),
  })

  async function resend(id: number): Promise<void> {
    await api.send(`POST /api/admin/mail/${id}/resend`)
  }

  return { ...list, resend }
}, {
  blank: blankList,
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminMailStore, import.meta.hot))
