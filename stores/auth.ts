import type { Credentials, PasswordReset, Registration, ResetRequest } from '#shared/schemas/account'
import type { User } from '#shared/types/account'

/**
 * Shows: who is signed in, and one store using others.
 * The session itself is an HttpOnly cookie, which no store ever sees.
 */
export const useAuthStore = defineStore('auth', () => {
  const api = useApi()
  const enqueue = useRequestQueue()
  const cart = useCartStore()
  const wishlist = useWishlistStore()

  const user = ref<User | null>(null)
  const isAdmin = computed(() => user.value?.role === 'admin')

  const loader = useLoader<{ user: User | null }>(reply => user.value = reply.user)
  // Another tab, or the end of the session, may change the user while a load is pending.
  watch(user, loader.cancel, { flush: 'sync' })

  function load(): Promise<void> {
    return loader.load(signal => api.get('/api/user', { signal }))
  }

  /** Queued behind pending cart changes, so that they go to the right user's cart. Pending loads are cancelled. */
  async function changeUser(request: () => Promise<{ user: User | null }>): Promise<void> {
    cart.cancelLoads()
    wishlist.cancelLoads()
    loader.set(await enqueue(request))
    if (user.value) await Promise.all([cart.load(), wishlist.load()])
  }

  function register(registration: Registration): Promise<void> {
    return changeUser(() => api.send('POST /api/auth/register', registration))
  }

  function signIn(credentials: Credentials): Promise<void> {
    return changeUser(() => api.send('POST /api/auth/login', credentials))
  }

  async function requestReset(request: ResetRequest): Promise<void> {
    await api.send('POST /api/auth/forgot-password', request)
  }

  function resetPassword(reset: PasswordReset): Promise<void> {
    return changeUser(() => api.send('POST /api/auth/reset-password', reset))
  }

  /** When the user becomes null, plugins/3.forget-visitor.client.ts resets the other stores. */
  function signOut(): Promise<void> {
    return changeUser(() => api.send('POST /api/auth/logout'))
  }

  return { user, isAdmin, load, register, signIn, requestReset, resetPassword, signOut }
}, {
  shareWithTabs: ['user'],
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAuthStore, import.meta.hot))
