import { skipHydrate } from 'pinia'
import type { StorageLike } from 'pinia-plugin-persistedstate'
import type { ProductCard } from '#shared/types/catalog'

const MAX_SLUGS = 8

/**
 * Shows: `skipHydrate`, for state that only the browser has.
 * The server's value then stays out of the payload, and can never replace the browser's. Components still show it
 * only after mount, or their HTML would differ from the server's.
 */
export const useRecentlyViewedStore = defineStore('recentlyViewed', () => {
  const api = useApi()

  // Only slugs are stored: a stored price would go stale.
  const slugs = skipHydrate(ref<string[]>([]))
  const cards = skipHydrate(ref<ProductCard[]>([]))

  function record(slug: string): void {
    slugs.value = [slug, ...slugs.value.filter(other => other !== slug)].slice(0, MAX_SLUGS)
  }

  const cardsLoader = useLoader<{ items: ProductCard[] }>(reply => cards.value = reply.items)

  function loadCards(): Promise<void> {
    const search = new URLSearchParams(slugs.value.map(slug => ['slug', slug])).toString()
    return cardsLoader.load(async signal => search ? api.get(`/api/cards?${search}`, { signal }) : { items: [] })
  }

  return { slugs, cards, record, loadCards }
}, {
  blank: () => ({ slugs: [], cards: [] }),
  // Otherwise two tabs would overwrite each other's list.
  shareWithTabs: ['slugs'],
  persist: {
    storage: piniaPluginPersistedstate.localStorage() as StorageLike,
    pick: ['slugs'],
    serializer: checkedJson(({ slugs }) => isTextList(slugs, MAX_SLUGS) && { slugs }),
  },
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useRecentlyViewedStore, import.meta.hot))
