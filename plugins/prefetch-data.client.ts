import type { RouteLocationResolved } from 'vue-router'

declare module '#app' {
  interface PageMeta {
    /** Loads the page's data before its link is clicked. The store must cache it, or the page would load it twice. */
    prefetch?: (route: RouteLocationResolved) => Promise<unknown>
  }
}

// NuxtLink prefetches a page's script, but knows nothing of the store that the page will wait for.
export default defineNuxtPlugin((app) => {
  const router = useRouter()
  const { routePath } = useLanguage()

  app.hook('link:prefetch', (url) => {
    if (!url.startsWith('/')) return
    // NuxtLink gives the address, with its language.
    const route = router.resolve(routePath(url))
    // If this fails, the page tries again and shows the error.
    route.meta.prefetch?.(route).catch(() => undefined)
  })
})
