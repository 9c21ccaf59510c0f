/** Shows: a back-office list with its own actions, for unsent mail. */
export const useAdminMailStore = defineStore('admin-mail', () => {
  const api = useApi()

  const { list } = useAdminList('mail', {
    list: (search, signal) => api.get(`/api/admin/mail?${search}`, { signal }),
  })

  async function resend(id: number): Promise<void> {
    await api.send(`POST /api/admin/mail/${id}/resend`)
  }

  /** Returns the address that it went to. */
  async function sendTest(): Promise<string> {
    return (await api.send('POST /api/admin/mail/test')).to
  }

  return { ...list, resend, sendTest }
}, {
  blank: blankList,
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminMailStore, import.meta.hot))
