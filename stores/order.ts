import { problemOf } from '#shared/errors'
import type { CheckoutDetails, TestPayment } from '#shared/schemas/checkout'
import type { Shortfall } from '#shared/shortfalls'
import type { Page } from '#shared/types/catalog'
import type { CheckoutOptions, OrderSummary, OrderView, PlacedOrder, UnfinishedPayment } from '#shared/types/order'

export const useOrderStore = defineStore('order', () => {
  const api = useApi()
  const enqueue = useRequestQueue()
  const cart = useCartStore()
  const draft = useCheckoutDraftStore()
  const product = useProductStore()

  const options = shallowRef<CheckoutOptions | null>(null)
  const current = shallowRef<OrderView | null>(null)
  const history = shallowRef<Page<OrderSummary> | null>(null)
  const unfinished = shallowRef<UnfinishedPayment[]>([])

  const optionsLoader = useLoader<CheckoutOptions>(reply => options.value = reply)
  const orderLoader = useLoader<OrderView>(reply => current.value = reply)
  const historyLoader = useLoader<Page<OrderSummary>>(reply => history.value = reply)
  const unfinishedLoader = useLoader<{ items: UnfinishedPayment[] }>(reply => unfinished.value = reply.items)
  let lastOpened: string | undefined

  function loadOptions(): Promise<void> {
    return optionsLoader.load(signal => api.get('/api/checkout/options', { signal }))
  }

  /** By its number, or by the token in a guest's link. */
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
  async function catchUp(): Promise<void> {
    product.$reset()
    await cart.load().catch(() => undefined)
  }

  /** Gives the address to go to next. A second try sends the same key, so a lost reply cannot order twice. */
  async function place(details: CheckoutDetails): Promise<string> {
    const headers = { 'Idempotency-Key': options.value?.key ?? '' }
    try {
      const placed = await enqueue(() => api.send<PlacedOrder>('POST /api/checkout', details, headers))
      // A buyer who gives up paying will want their address again.
      if (!placed.order.paymentUrl) draft.$reset()
      // On the way to another site, an emptied cart would only flash.
      if (placed.redirectUrl.startsWith('/')) await catchUp()
      return placed.redirectUrl
    }
    catch (error) {
      // With no reply the order may exist, and its emptied cart would take away the form for the second try.
      const { code } = problemOf(error)
      if (code !== 'UNAVAILABLE' && code !== 'NOT_SIGNED_IN') await catchUp()
      // Whatever the cart holds now is another order, and needs a key of its own.
      if (code === 'KEY_REUSED') await loadOptions().catch(() => undefined)
      throw error
    }
  }

  /** Ends the open payment of the order whose page is at `path`, and gives the address to go to next. */
  async function giveUp(path: string): Promise<string> {
    const { redirectUrl } = await enqueue(() => api.send<{ redirectUrl: string }>(`POST /api/${path.slice(1)}/give-up`))
    unfinishedLoader.set({ items: unfinished.value.filter(payment => payment.path !== path) })
    await catchUp()
    return redirectUrl
  }

  async function answerTestPayment(reference: string, answer: TestPayment): Promise<string> {
    const path = `/api/orders/${encodeURIComponent(reference)}/test-payment` as const
    const { redirectUrl } = await api.send<{ redirectUrl: string }>(`POST ${path}`, answer)
    await refresh(reference)
    return redirectUrl
  }

  /** Gives the lines that could not go into the cart in full. */
  async function buyAgain(reference: string): Promise<Shortfall[]> {
    const path = `/api/orders/${encodeURIComponent(reference)}/buy-again` as const
    const { leftOut } = await enqueue(() => api.send<{ leftOut: Shortfall[] }>(`POST ${path}`))
    await cart.load()
    return leftOut
  }

  return {
    options, current, history, unfinished,
    loadOptions, load, refresh, loadHistory, loadUnfinished, place, giveUp, answerTestPayment, buyAgain,
  }
}, {
  blank: () => ({ options: null, current: null, history: null, unfinished: [] }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useOrderStore, import.meta.hot))
