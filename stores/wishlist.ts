import { DroppedRequest, ignoreDropped, problemOf } from '#shared/errors'
import type { ProductCard } from '#shared/types/catalog'
import type { LeftOutItem } from '#shared/types/left-out'
import type { Wishlist } from '#shared/types/wishlist'

/** Shows: a smaller optimistic update than the cart's, shared with other tabs. */
export const useWishlistStore = defineStore('wishlist', () => {
  const api = useApi()
  const t = useTranslate()
  const enqueue = useRequestQueue()
  const toast = useToastStore()

  // Every page needs the slugs, and only the wishlist page needs the cards.
  const saved = ref<string[]>([])
  const pending = ref<{ slug: string, wanted: boolean }[]>([])
  const cards = ref<ProductCard[]>([])
  const leftOut = ref<LeftOutItem[]>([])

  const slugs = computed(() => pending.value.reduce((list, { slug, wanted }) => {
    const others = list.filter(other => other !== slug)
    return wanted ? [slug, ...others] : others
  }, saved.value))
  const products = computed(() => cards.value.filter(card => slugs.value.includes(card.slug)))

  const slugsLoader = useLoader<Wishlist>(reply => saved.value = reply.slugs)
  const cardsLoader = useLoader<{ items: ProductCard[], leftOut?: LeftOutItem[] }>((reply) => {
    cards.value = reply.items
    saved.value = reply.items.map(card => card.slug)
    leftOut.value = reply.leftOut ?? []
  })

  function load(): Promise<void> {
    return slugsLoader.load(signal => enqueue(() => api.get('/api/wishlist', { signal })))
  }

  function loadProducts(): Promise<void> {
    return cardsLoader.load(signal => enqueue(() => api.get('/api/wishlist/items', { signal })))
  }

  function cancelLoads(): void {
    slugsLoader.cancel()
    cardsLoader.cancel()
  }

  function toggle(slug: string): Promise<void> {
    // Without `markRaw` the list would hold a proxy of the change, and `!==` would not find it again.
    const change = markRaw({ slug, wanted: !slugs.value.includes(slug) })
    pending.value = [...pending.value, change]
    return enqueue(async () => {
      try {
        const wishlist = change.wanted
          ? await api.send('POST /api/wishlist/items', { slug })
          : await api.send(`DELETE /api/wishlist/items/${encodeURIComponent(slug)}`)
        saved.value = wishlist.slugs
        toast.announce(change.wanted ? t('Saved to your wishlist.') : t('Removed from your wishlist.'))
      }
      catch (error) {
        if (error instanceof DroppedRequest) return
        toast.showError(`${t('We could not change your wishlist.')} ${problemOf(error, t).message}`)
      }
      finally {
        pending.value = pending.value.filter(other => other !== change)
      }
    }).catch(ignoreDropped)
  }

  return { saved, pending, cards, leftOut, slugs, products, load, loadProducts, cancelLoads, toggle }
}, {
  blank: () => ({ saved: [], pending: [], cards: [], leftOut: [] }),
  shareWithTabs: ['saved'],
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useWishlistStore, import.meta.hot))
