import type { ProductCard } from '#shared/types/catalog'

/** Shows: a load that the page can do without. */
export const useNotFoundStore = defineStore('notFound', () => {
  const api = useApi()

  /** The products that match the words of the address that was not found. */
  const matches = ref<ProductCard[]>([])
  const loader = useLoader<ProductCard[]>(items => matches.value = items)

  function load(path: string): Promise<void> {
    // The server reads no more than this.
    const query = new URLSearchParams({ path: path.slice(0, 1000) }).toString()
    matches.value = []
    // If the search fails, the visitor still gets the plain error page.
    return loader.load(signal =>
      api.get(`/api/search/by-address?${query}`, { signal }).then(({ items }) => items, () => []))
  }

  return { matches, load }
}, {
  blank: () => ({ matches: [] }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useNotFoundStore, import.meta.hot))
