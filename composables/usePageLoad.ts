import type { RouteLocationNormalized } from 'vue-router'
import { DroppedRequest, problemOf } from '#shared/errors'
import { isPersonalPage, signInPath } from '#shared/paths'

/**
 * Has a page wait for its store: on the server, on arrival in the browser, and before its query changes.
 * Not while hydrating, since the payload has brought the state already.
 */
export async function usePageLoad(load: (route: RouteLocationNormalized) => Promise<unknown>): Promise<void> {
  const app = useNuxtApp()
  const route = useRoute()
  const router = useRouter()
  const auth = useAuthStore()
  const droppedLoads = useDroppedLoads()
  let pageIsGone = false
  onScopeDispose(() => pageIsGone = true)

  /** Says whether the page is still wanted. The failure of one that is not is nobody's concern. */
  async function loadFor(to: RouteLocationNormalized): Promise<boolean> {
    const [userId, droppedBefore] = [auth.user?.id, droppedLoads()]
    const failure = await load(to).then(() => null, (error: unknown) => ({ error }))
    if (pageIsGone || (userId && userId !== auth.user?.id && isPersonalPage(to.path))) return false
    if (droppedLoads() !== droppedBefore || failure?.error instanceof DroppedRequest) return loadFor(to)
    if (!failure || router.currentRoute.value.path !== to.path) return true

    if (problemOf(failure.error).code !== 'NOT_SIGNED_IN') throw failure.error
    await app.runWithContext(() => navigateTo(signInPath(to.fullPath), { replace: true }))
    return false
  }

  // Nuxt clears the error page as each navigation ends, so one shown any earlier would only flash.
  function showOnArrival(error: unknown): void {
    const stop = router.afterEach((_to, _from, failure) => {
      stop()
      if (!failure) showError(toPageError(error))
    })
  }

  onBeforeRouteUpdate(async (to, from) => {
    const onlyHashChanges = to.hash !== from.hash && JSON.stringify(to.query) === JSON.stringify(from.query)
    if (to.path === from.path && !onlyHashChanges) await loadFor(to).catch(showOnArrival)
  })

  if (app.isHydrating && app.payload.serverRendered) return
  const isWanted = await loadFor(route).catch((error: unknown) => {
    throw toPageError(error)
  })
  // The rest of the page's setup function would read another page's state, and set the title of a page that never shows.
  if (!isWanted && import.meta.client) await new Promise(() => undefined)
}
