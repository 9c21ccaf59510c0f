import { problemOf } from '#shared/errors'
import type { CheckoutDetails, TestPayment, Withdrawal } from '#shared/schemas/checkout'
import type { Shortfall } from '#shared/shortfalls'
import type { Page } from '#shared/types/catalog'
import type { CheckoutOptions, OrderSummary, OrderView, UnfinishedPayment } from '#shared/types/order'

/** Shows: a write that is safe to repeat, so that a lost reply cannot order twice. */
export const useOrderStore = defineStore('order', () => {
  const api = useApi()
  const enqueue = useRequestQueue()
  const cart = useCartStore()
  const draft = useCheckoutDraftStore()
  const product = useProductStore()

  const options = ref<CheckoutOptions | null>(null)
  const current = ref<OrderView | null>(null)
  const history = ref<Page<OrderSummary> | null>(null)
  const unfinished = ref<UnfinishedPayment[]>([])

  /** Needs `loadOptions`. The names are the server's, since the browser's may differ and break hydration. */
  const countryName = computed(() => (code: string) =>
    options.value?.countries.find(country => country.code === code)?.name ?? code)

  const optionsLoader = useLoader<CheckoutOptions>(reply => options.value = reply)
  const orderLoader = useLoader<OrderView>(reply => current.value = reply)
  const historyLoader = useLoader<Page<OrderSummary>>(reply => history.value = reply)
  const unfinishedLoader = useLoader<{ items: UnfinishedPayment[] }>(reply => unfinished.value = reply.items)
  let lastOpened: string | undefined

  function loadOptions(): Promise<void> {
    return optionsLoader.load(signal => api.get('/api/checkout/options', { signal }))
  }

  /** Loads an order by its number, or by the token in a guest's link. */
  function load(reference: string): Promise<void> {
    lastOpened = reference
    return orderLoader.load(signal => api.get(`/api/orders/${encodeURIComponent(reference)}`, { signal }))
  }

  /** Reads an order again, unless another has been opened since. */
  async function refresh(reference: string): Promise<void> {
    if ((lastOpened ?? reference) === reference) await load(reference)
  }

  function loadHistory(page: number): Promise<void> {
    return historyLoader.load(signal => api.get(`/api/orders?page=${page}`, { signal }))
  }

  function loadUnfinished(): Promise<void> {
    return unfinishedLoader.load(signal => api.get('/api/checkout/unfinished', { signal }))
  }

  /** Once an order is taken or refused, prices and stock may no longer be what this browser knows. */
  async function reloadCartAndProducts(): Promise<void> {
    product.$reset()
    await cart.load().catch(() => undefined)
  }

  /** Returns the address to go to next. A second try sends the same key, so a lost reply cannot order twice. */
  async function place(details: CheckoutDetails): Promise<string> {
    const headers = { 'Idempotency-Key': options.value?.key ?? '' }
    try {
      const placed = await enqueue(() => api.send('POST /api/checkout', details, headers))
      // A buyer who gives up paying will want their address again.
      if (!placed.order.paymentUrl) draft.$reset()
      // Before a redirect to another site, the empty cart would only flash.
      if (placed.redirectUrl.startsWith('/')) await reloadCartAndProducts()
      return placed.redirectUrl
    }
    catch (error) {
      // With no reply the order may exist. Reloading would empty the cart, and hide the form for a second try.
      const { code } = problemOf(error)
      if (code !== 'UNAVAILABLE' && code !== 'NOT_SIGNED_IN') await reloadCartAndProducts()
      // Whatever the cart holds now is another order, and needs a key of its own.
      if (code === 'KEY_REUSED') await loadOptions().catch(() => undefined)
      throw error
    }
  }

  /** Ends the open payment of the order whose page is at `path`, and returns the address to go to next. */
  async function giveUp(path: string): Promise<string> {
    const reference = path.replace('/orders/', '')
    const { redirectUrl } = await enqueue(() => api.send(`POST /api/orders/${reference}/give-up`))
    unfinishedLoader.set({ items: unfinished.value.filter(payment => payment.path !== path) })
    await reloadCartAndProducts()
    return redirectUrl
  }

  async function answerTestPayment(reference: string, answer: TestPayment): Promise<string> {
    const path = `/api/orders/${encodeURIComponent(reference)}/test-payment` as const
    const { redirectUrl } = await api.send(`POST ${path}`, answer)
    await refresh(reference)
    return redirectUrl
  }

  /** Returns the lines that could not go into the cart in full. */
  async function buyAgain(reference: string): Promise<Shortfall[]> {
    const path = `/api/orders/${encodeURIComponent(reference)}/buy-again` as const
    const { leftOut } = await enqueue(() => api.send(`POST ${path}`))
    await cart.load()
    return leftOut
  }

  async function withdraw(reference: string, withdrawal: Withdrawal): Promise<void> {
    const order = await api.send(`POST /api/orders/${encodeURIComponent(reference)}/withdraw`, withdrawal)
    if ((lastOpened ?? reference) === reference) orderLoader.set(order)
  }

  return {
    options, current, history, unfinished, countryName,
    loadOptions, load, refresh, loadHistory, loadUnfinished, place, giveUp, answerTestPayment, buyAgain, withdraw,
  }
}, {
  blank: () => ({ options: null, current: null, history: null, unfinished: [] }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useOrderStore, import.meta.hot))
