import type { ProductReviews } from '../shared/types'

const FRESH_MS = 2 * 60 * 1000

const keyOf = (slug: string, page: number): string => `${page}/${encodeURIComponent(slug)}`

/** Shows: a layer's store, whose one load serves two components. */
export const useProductReviewsStore = defineStore('productReviews', () => {
  const api = useApi()

  const pages = ref(new Map<string, ProductReviews>())

  const loadByKey = useCache(pages, { entries: 20, freshMs: FRESH_MS }, (key, signal) => {
    const [page, slug] = key.split('/')
    return api.get(`/api/products/${slug}/reviews?page=${page}`, { signal })
  })

  function load(slug: string, page = 1): Promise<void> {
    return loadByKey(keyOf(slug, page))
  }

  const pageOf = computed(() => (slug: string, page: number) => pages.value.get(keyOf(slug, page)))

  return { pages, pageOf, load }
}, {
  // The reviews are public, but which products a visitor opened is not.
  blank: () => ({ pages: new Map() }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useProductReviewsStore, import.meta.hot))
