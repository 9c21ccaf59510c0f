import type { FormRoute } from '#shared/forms'
import type { Credentials, PasswordReset, Registration, ResetRequest } from '#shared/schemas/account'
import type { User } from '#shared/types/account'

/** Who is signed in. The session itself is an HttpOnly cookie, which no store ever sees. */
export const useAuthStore = defineStore('auth', () => {
  const api = useApi()
  const enqueue = useRequestQueue()
  const cart = useCartStore()
  const wishlist = useWishlistStore()

  const user = shallowRef<User | null>(null)
  const isAdmin = computed(() => user.value?.role === 'admin')

  const loader = useLoader<{ user: User | null }>(reply => user.value = reply.user)
  // Another tab, or the end of the session, may change the user while a load is on its way.
  watch(user, loader.cancel, { flush: 'sync' })

  function load(): Promise<void> {
    return loader.load(signal => api.get('/api/user', { signal }))
  }

  /** Waits its turn, so that a change to the cart that is still on its way lands in the right cart. A load is not worth the wait. */
  async function changeUser(route: FormRoute, body?: object): Promise<void> {
    cart.cancelLoads()
    wishlist.cancelLoads()
    loader.set(await enqueue(() => api.send(route, body)))
    if (user.value) await Promise.all([cart.load(), wishlist.load()])
  }

  function register(registration: Registration): Promise<void> {
    return changeUser('POST /api/auth/register', registration)
  }

  function signIn(credentials: Credentials): Promise<void> {
    return changeUser('POST /api/auth/login', credentials)
  }

  async function requestReset(request: ResetRequest): Promise<void> {
    await api.send('POST /api/auth/forgot-password', request)
  }

  function resetPassword(reset: PasswordReset): Promise<void> {
    return changeUser('POST /api/auth/reset-password', reset)
  }

  /** plugins/forget-visitor.client.ts sees the user go, and empties the other stores. */
  function signOut(): Promise<void> {
    return changeUser('POST /api/auth/logout')
  }

  return { user, isAdmin, load, register, signIn, requestReset, resetPassword, signOut }
}, {
  shareWithTabs: ['user'],
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAuthStore, import.meta.hot))
