import type { RouteLocationNormalized } from 'vue-router'
import { DroppedRequest, problemOf } from '#shared/errors'
import { isPersonalPage, signInPath } from '#shared/paths'

/**
 * Makes a page wait for a store action. It is Nuxt's `callOnce`, plus what that and `useAsyncData` do not do:
 *
 * - When the query changes, it loads before the navigation ends, so the URL and the content change together.
 * - When the visitor must sign in, or their session has ended, it leads to the sign-in page and not the error page.
 * - When a store's `$reset` drops the load, it loads again.
 * - When the visitor has left meanwhile, it ignores a failure and stops the page's setup function.
 *
 * A page that needs none of this can use `useAsyncData`, as pages/index.vue does.
 */
export async function usePageLoad(load: (route: RouteLocationNormalized) => Promise<unknown>): Promise<void> {
  const app = useNuxtApp()
  const route = useRoute()
  const router = useRouter()
  const auth = useAuthStore()
  const droppedLoads = useDroppedLoads()
  // Equal on the server and during hydration, and new for every other call. With a fixed key, a page would share
  // the unfinished load of the page before it.
  const key = `page-load:${useId()}`
  let isUnmounted = false
  onScopeDispose(() => isUnmounted = true)

  /** Resolves to false if the visitor has left the page, or is being redirected from it. */
  async function loadFor(to: RouteLocationNormalized): Promise<boolean> {
    const userId = auth.user?.id
    const droppedBefore = droppedLoads()
    const failure = await load(to).then(() => null, (error: unknown) => ({ error }))

    const wasSignedOut = userId !== undefined && userId !== auth.user?.id
    if (isUnmounted || (wasSignedOut && isPersonalPage(to.path))) return false
    if (droppedLoads() !== droppedBefore || failure?.error instanceof DroppedRequest) return loadFor(to)
    if (!failure || router.currentRoute.value.path !== to.path) return true

    if (problemOf(failure.error).code !== 'NOT_SIGNED_IN') throw failure.error
    await app.runWithContext(() => navigateTo(signInPath(to.fullPath), { replace: true }))
    return false
  }

  // Nuxt clears the error page at the end of each navigation, so an error shown earlier would only flash.
  function showErrorAfterNavigation(error: unknown): void {
    const stop = router.afterEach((_to, _from, failure) => {
      stop()
      if (!failure) showError(toPageError(error))
    })
  }

  onBeforeRouteUpdate(async (to, from) => {
    const onlyHashChanges = to.hash !== from.hash && JSON.stringify(to.query) === JSON.stringify(from.query)
    if (to.path === from.path && !onlyHashChanges) await loadFor(to).catch(showErrorAfterNavigation)
  })

  let willShow = true
  try {
    await callOnce(key, async () => {
      willShow = await loadFor(route)
    }, { mode: 'navigation' })
  }
  catch (error) {
    throw toPageError(error)
  }
  await pauseHydration(app)
  // Never resolves. The rest of the page's setup function would read another page's state, and set the wrong title.
  if (!willShow && import.meta.client) await new Promise(() => undefined)
}
