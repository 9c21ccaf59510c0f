import { ShopError } from '#shared/errors'
import { signInPath } from '#shared/paths'

export default defineNuxtRouteMiddleware((to) => {
  const app = useNuxtApp()
  // The server has refused already, and its error page is the one that is hydrating.
  if (app.isHydrating && app.payload.error) return

  const auth = useAuthStore()
  if (!auth.user) return navigateTo(signInPath(to.fullPath))
  if (!auth.isAdmin) {
    return abortNavigation(toPageError(new ShopError('FORBIDDEN', 'This page is for the shop’s administrators.')))
  }

  // The menu's count. Only the server waits for it, and hydration gets it from the payload.
  if (import.meta.server) return useAdminWaitingStore().load()
  if (!app.isHydrating) void useAdminWaitingStore().load()
})
