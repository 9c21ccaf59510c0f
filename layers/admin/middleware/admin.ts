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
})
