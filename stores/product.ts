import { type ListingQuery, listingSearch } from '#shared/listing-query'
import type { Listing, Product } from '#shared/types/catalog'

// Long enough that Back is instant, short enough that prices stay current. Checkout checks them again.
const FRESH_MS = 2 * 60 * 1000

/** Shows: a cache in a store, which the server fills and the browser goes on using. */
export const useProductStore = defineStore('product', () => {
  const api = useApi()

  const products = ref(new Map<string, Product>())
  const listings = ref(new Map<string, Listing>())

  /** The key is a slug, with `?preview` after it for an administrator's view of a draft. */
  const loadProduct = useCache(products, { entries: 40, freshMs: FRESH_MS }, (key, signal) =>
    api.get(`/api/products/${encodeURIComponent(key).replace(/%3Fpreview$/, '?preview')}`, { signal }))
  const loadSearch = useCache(listings, { entries: 20, freshMs: FRESH_MS }, (search, signal) =>
    api.get(`/api/products${search}`, { signal }))

  /** Fetches products before they are opened, in one request. `loadProduct` still checks each with the server. */
  async function prefetchProducts(slugs: string[]): Promise<void> {
    const search = new URLSearchParams(slugs.map(slug => ['slug', slug])).toString()
    const { items } = await api.get(`/api/product-batch?${search}`)
    for (const product of items) loadProduct.putEarly(product.slug, product)
  }

  function loadListing(query: ListingQuery): Promise<void> {
    return loadSearch(listingSearch(query))
  }

  const listingFor = computed(() => (query: ListingQuery) => listings.value.get(listingSearch(query)))
  const canShowProduct = computed(() => loadProduct.canShow)

  return { products, listings, listingFor, canShowProduct, loadProduct, prefetchProducts, loadListing }
}, {
  // The catalogue is public, but a visitor's searches are not, so sign-out resets this too.
  blank: () => ({ products: new Map(), listings: new Map() }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useProductStore, import.meta.hot))
