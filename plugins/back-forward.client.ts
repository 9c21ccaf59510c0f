import { isPersonalPage } from '#shared/paths'

// The browser's back/forward cache brings a page back with its stores as they were. Since then, the visitor may have
// paid, changed the cart or signed out on another page load.
export default defineNuxtPlugin(() => {
  const router = useRouter()
  const [auth, cart, wishlist] = [useAuthStore(), useCartStore(), useWishlistStore()]

  async function loadVisitor(): Promise<void> {
    // First, because a change of user resets the other stores.
    await auth.load()
    await Promise.all([cart.load(), wishlist.load()])
  }

  window.addEventListener('pageshow', ({ persisted }) => {
    if (!persisted) return
    if (isPersonalPage(router.currentRoute.value.path)) location.reload()
    // Offline, the page stays as it was.
    else loadVisitor().catch(() => undefined)
  })
})
