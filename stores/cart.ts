import { DroppedRequest, ignoreDropped, problemOf } from '#shared/errors'
import { plural } from '#shared/text'
import type { Cart } from '#shared/types/cart'
import type { Product, Variant } from '#shared/types/catalog'

// A function, because one object at module scope would be shared by every visitor on the server.
const emptyCart = (): Cart => ({ lines: [], subtotal: 0, discount: 0, code: null })

/**
 * An optimistic cart. It keeps what the server last said apart from what the shopper has asked for since, and shows
 * the one on top of the other. Rolling back is then only a matter of forgetting a change.
 */
export const useCartStore = defineStore('cart', () => {
  const api = useApi()
  const enqueue = useRequestQueue()
  const toast = useToastStore()

  const saved = shallowRef(emptyCart())
  const pending = shallowRef<CartChange[]>([])
  const drawerOpen = ref(false)
  /** A discount code that is typed and not yet applied. Checkout does not go on without it. */
  const typedCode = ref('')

  const lines = computed(() => pending.value.reduce(applyChange, saved.value.lines))
  const count = computed(() => lines.value.reduce((sum, line) => sum + line.quantity, 0))
  const subtotal = computed(() => lines.value.reduce((sum, line) => sum + line.total, 0))
  const canCheckOut = computed(() =>
    lines.value.some(line => !line.problem) && !lines.value.some(line => line.problem === 'short'))

  const loader = useLoader<Cart>(cart => saved.value = cart)

  /** In turn with the writes, so that it never shows the cart as it was before one of them. */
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
      const cart = await api.send<Cart>(`PATCH /api/cart/lines/${variantId}`, { quantity: available })
      toast.show(`Only ${available} left. We changed the quantity to ${available}.`)
      return cart
    }
  }

  /** Of ten fast clicks on "+", only the first and the last need to travel. */
  function isOvertaken(change: CartChange): boolean {
    const next = pending.value.find(other => other !== change && other.variantId === change.variantId)
    return !change.added && next !== undefined && !next.added
  }

  async function sendOrUndo(change: CartChange): Promise<void> {
    try {
      if (isOvertaken(change)) return
      saved.value = await send(change)
      const items = saved.value.lines.reduce((sum, line) => sum + line.quantity, 0)
      toast.announce(`Cart updated: ${plural(items, 'item')}.`)
    }
    catch (error) {
      if (error instanceof DroppedRequest) return
      toast.showError(`We could not change your cart. ${problemOf(error).message}`)
      // The write may have arrived even though its reply did not.
      saved.value = await api.get<Cart>('/api/cart').catch(() => saved.value)
    }
    finally {
      pending.value = pending.value.filter(other => other !== change)
    }
  }

  function commit(change: CartChange): Promise<void> {
    pending.value = [...pending.value, change]
    return enqueue(() => sendOrUndo(change)).catch(ignoreDropped)
  }

  function add(product: Product, variant: Variant, quantity: number): Promise<void> {
    return commit(additionOf(product, variant, quantity))
  }

  /** Zero takes the line out. */
  function setQuantity(variantId: number, quantity: number): Promise<void> {
    return commit({ variantId, quantity })
  }

  /** Not optimistic: only the server knows what a code is worth. A refusal is the form's to show. */
  async function applyCode(code: string): Promise<void> {
    saved.value = await enqueue(() => api.send<Cart>('POST /api/cart/code', { code }))
    typedCode.value = ''
    toast.announce(`${code} applied.`)
  }

  async function removeCode(): Promise<void> {
    try {
      saved.value = await enqueue(() => api.send<Cart>('DELETE /api/cart/code'))
    }
    catch (error) {
      if (error instanceof DroppedRequest) return
      toast.showError(`We could not remove the code. ${problemOf(error).message}`)
    }
  }

  return {
    saved, pending, drawerOpen, typedCode, lines, count, subtotal, canCheckOut,
    load, cancelLoads: loader.cancel, add, setQuantity, applyCode, removeCode,
  }
}, {
  blank: () => ({ saved: emptyCart(), pending: [], drawerOpen: false, typedCode: '' }),
  shareWithTabs: ['saved'],
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useCartStore, import.meta.hot))
