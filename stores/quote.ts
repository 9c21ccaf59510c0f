import { type Problem, problemOf } from '#shared/errors'
import type { QuoteRequest } from '#shared/schemas/checkout'
import type { Quote } from '#shared/types/quote'

/**
 * Shows: a load whose error is kept as state.
 * It has what the cart would cost at the address that the buyer is typing. The browser adds up nothing itself.
 */
export const useQuoteStore = defineStore('quote', () => {
  const api = useApi()
  const t = useTranslate()

  const current = ref<Quote | null>(null)
  /** Why there is no quote, such as a country that the shop does not serve. */
  const refusal = ref<Problem | null>(null)
  const loading = ref(false)

  const loader = useLoader<{ quote: Quote } | { problem: Problem }>((outcome) => {
    current.value = 'quote' in outcome ? outcome.quote : null
    refusal.value = 'problem' in outcome ? outcome.problem : null
    loading.value = false
  })

  function load({ address, shippingMethod }: QuoteRequest): Promise<void> {
    loading.value = true
    const search = new URLSearchParams({ ...address, postalCode: address.postalCode ?? '', shippingMethod }).toString()
    return loader.load(signal => api.get(`/api/checkout/quote?${search}`, { signal })
      .then(quote => ({ quote }), (error: unknown) => ({ problem: problemOf(error, t) })))
  }

  /** Uses the quote from a refused order, and cancels any pending load. */
  function adopt(quote: Quote): void {
    loader.set({ quote })
  }

  return { current, refusal, loading, load, adopt }
}, {
  blank: () => ({ current: null, refusal: null, loading: false }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useQuoteStore, import.meta.hot))
