import type { Overview } from '#layers/admin/shared/orders'

/** Shows: the smallest back-office store, with one load. */
export const useAdminOverviewStore = defineStore('admin-overview', () => {
  const api = useApi()

  const overview = ref<Overview | null>(null)

  const loader = useLoader<Overview>(reply => overview.value = reply)

  function load(): Promise<void> {
    return loader.load(signal => api.get('/api/admin/overview', { signal }))
  }

  return { overview, load }
}, {
  blank: () => ({ overview: null }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminOverviewStore, import.meta.hot))
