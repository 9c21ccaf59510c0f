// Loads what the header of every page shows. After SSR the browser has it from the payload, so `callOnce` skips it
// there. On a page with `ssr: false` the browser loads it, and the later plugins need the user by then.
export default defineNuxtPlugin(async (app) => {
  await callOnce('visitor', async () => {
    const stores = [useShopStore(), useAuthStore(), useCartStore(), useWishlistStore()]
    try {
      await Promise.all(stores.map(store => store.load()))
    }
    catch (error) {
      // The error page runs this plugin too, and must render without the data.
      if (app.payload.error) return
      if (import.meta.server) throw toPageError(error)
      // In the browser the app keeps running, and a throw would skip the later plugins.
      showError(toPageError(error))
    }
  })
})
