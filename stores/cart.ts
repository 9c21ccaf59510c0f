import { DroppedRequest, ignoreDropped, problemOf } from '#shared/errors'
import type { Cart } from '#shared/types/cart'
import type { Product, Variant } from '#shared/types/catalog'

// A function, because one object at module scope would be shared by every visitor on the server.
const emptyCart = (): Cart =>
  ({ lines: [], subtotal: 0, discount: 0, code: null, freeShipping: undefined, leftOut: undefined })

/**
 * Shows: optimistic updates with rollback.
 * `saved` is the server's last reply, and `pending` holds the changes that it has not confirmed.
 * The page shows `saved` with `pending` applied. To roll a change back, remove it from `pending`.
 */
export const useCartStore = defineStore('cart', () => {
  const api = useApi()
  const t = useTranslate()
  const enqueue = useRequestQueue()
  const toast = useToastStore()

  const saved = ref(emptyCart())
  const pending = ref<CartChange[]>([])
  const drawerOpen = ref(false)
  /** A discount code that is typed and not yet applied. Checkout does not go on without it. */
  const typedCode = ref('')

  const lines = computed(() => pending.value.reduce(applyChange, saved.value.lines))
  const count = computed(() => lines.value.reduce((sum, line) => sum + line.quantity, 0))
  const subtotal = computed(() => lines.value.reduce((sum, line) => sum + line.total, 0))
  const canCheckOut = computed(() =>
    lines.value.some(line => !line.problem) && !lines.value.some(line => line.problem === 'short'))

  const loader = useLoader<Cart>(cart => saved.value = cart)

  /** Queued with the writes, so that it never shows the cart as it was before one of them. */
  function load(): Promise<void> {
    return loader.load(signal => enqueue(() => api.get('/api/cart', { signal })))
  }

  async function send({ variantId, quantity, added }: CartChange): Promise<Cart> {
    if (added) return api.send('POST /api/cart/lines', { variantId, quantity })
    try {
      return await api.send(`PATCH /api/cart/lines/${variantId}`, { quantity })
    }
    catch (error) {
      const { available } = problemOf(error)
      if (!available) throw error
      const cart = await api.send(`PATCH /api/cart/lines/${variantId}`, { quantity: available })
      toast.show(t('{count, plural, other {Only # left. We changed the quantity to #.}}', { count: available }))
      return cart
    }
  }

  /** Of ten fast clicks on "+", only the first and the last need to be sent. */
  function isReplacedByLater(change: CartChange): boolean {
    const next = pending.value.find(other => other !== change && other.variantId === change.variantId)
    return !change.added && next !== undefined && !next.added
  }

  async function sendOrUndo(change: CartChange): Promise<void> {
    try {
      if (isReplacedByLater(change)) return
      saved.value = await send(change)
      const items = saved.value.lines.reduce((sum, line) => sum + line.quantity, 0)
      toast.announce(t('{count, plural, one {Cart updated: # item.} other {Cart updated: # items.}}', { count: items }))
    }
    catch (error) {
      if (error instanceof DroppedRequest) return
      toast.showError(`${t('We could not change your cart.')} ${problemOf(error, t).message}`)
      // The write may have arrived even though its reply did not.
      saved.value = await api.get('/api/cart').catch(() => saved.value)
    }
    finally {
      pending.value = pending.value.filter(other => other !== change)
    }
  }

  function commit(change: CartChange): Promise<void> {
    // Without `markRaw` the list would hold a proxy of the change, and `!==` would not find it again.
    pending.value = [...pending.value, markRaw(change)]
    return enqueue(() => sendOrUndo(change)).catch(ignoreDropped)
  }

  function add(product: Product, variant: Variant, quantity: number): Promise<void> {
    return commit(additionOf(product, variant, quantity))
  }

  /** Zero removes the line. */
  function setQuantity(variantId: number, quantity: number): Promise<void> {
    return commit({ variantId, quantity })
  }

  /** Not optimistic: only the server knows what a code is worth. The form shows any error. */
  async function applyCode(code: string): Promise<void> {
    saved.value = await enqueue(() => api.send('POST /api/cart/code', { code }))
    typedCode.value = ''
    toast.announce(t('{code} applied.', { code }))
  }

  async function removeCode(): Promise<void> {
    try {
      saved.value = await enqueue(() => api.send('DELETE /api/cart/code'))
    }
    catch (error) {
      if (error instanceof DroppedRequest) return
      toast.showError(`${t('We could not remove the code.')} ${problemOf(error, t).message}`)
    }
  }

  return {
    saved, pending, drawerOpen, typedCode, lines, count, subtotal, canCheckOut,
    load, cancelLoads: loader.cancel, add, setQuantity, applyCode, removeCode,
  }
}, {
  blank: () => ({ saved: emptyCart(), pending: [], drawerOpen: false, typedCode: '' }),
  shareWithTabs: ['saved'],
  // The cart holds translated text, so a tab in another language loads its own.
  reloadFromOtherLanguage: store => store.load(),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useCartStore, import.meta.hot))
