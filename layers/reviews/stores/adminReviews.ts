import type { FullReview } from '../shared/types'

/** Shows: a back-office list, built on `useAdminList`. */
export const useAdminReviewsStore = defineStore('admin-reviews', () => {
  const api = useApi()
  const productReviews = useProductReviewsStore()

  const { list } = useAdminList('reviews', {
    list: (search, signal) => api.get(`/api/admin/reviews?${search}`, { signal }),
  })

  /** The review stays in its place, even if the filter no longer matches it, so that a slip is easy to undo. */
  function show(changed: FullReview): void {
    const page = list.page.value
    if (page) page.items = page.items.map(review => review.id === changed.id ? changed : review)
    // Empty the storefront's cache, so that the merchant sees the change there.
    productReviews.$reset()
  }

  async function approve(id: number): Promise<void> {
    show(await api.send(`POST /api/admin/reviews/${id}/approve`))
  }

  async function hide(id: number): Promise<void> {
    show(await api.send(`POST /api/admin/reviews/${id}/hide`))
  }

  async function reply(id: number, text: string): Promise<void> {
    show(await api.send(`PUT /api/admin/reviews/${id}/reply`, { text }))
  }

  return { ...list, approve, hide, reply }
}, {
  blank: blankList,
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminReviewsStore, import.meta.hot))
