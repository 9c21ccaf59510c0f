import type { NewReview } from '../shared/schemas'
import type { OrderReviews } from '../shared/types'

/** Shows: a write whose reply replaces the loaded state. */
export const useOrderReviewsStore = defineStore('orderReviews', () => {
  const api = useApi()

  const current = ref<OrderReviews | null>(null)

  const loader = useLoader<OrderReviews>(reply => current.value = reply)
  let lastOpened: string | undefined

  /** The reference is the order's number, or the token in a guest's link. */
  function load(reference: string): Promise<void> {
    lastOpened = reference
    return loader.load(signal => api.get(`/api/orders/${encodeURIComponent(reference)}/reviews`, { signal }))
  }

  async function write(reference: string, review: NewReview): Promise<void> {
    const reply = await api.send(`POST /api/orders/${encodeURIComponent(reference)}/reviews`, review)
    // The buyer may have opened another order meanwhile.
    if ((lastOpened ?? reference) === reference) loader.set(reply)
  }

  return { current, load, write }
}, {
  blank: () => ({ current: null }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useOrderReviewsStore, import.meta.hot))
