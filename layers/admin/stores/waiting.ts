/** Shows: a load whose failure is ignored, since the count in the menu must not take a page down. */
export const useAdminWaitingStore = defineStore('admin-waiting', () => {
  const api = useApi()

  /** How many orders the merchant has something to do for. */
  const orders = ref(0)

  const loader = useLoader<{ orders: number }>(reply => orders.value = reply.orders)

  function load(): Promise<void> {
    return loader.load(signal => api.get('/api/admin/waiting', { signal })).catch(() => undefined)
  }

  return { orders, load }
}, {
  blank: () => ({ orders: 0 }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminWaitingStore, import.meta.hot))
