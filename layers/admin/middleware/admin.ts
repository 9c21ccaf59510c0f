import { ShopError } from '#shared/errors'
import { signInPath } from '#shared/paths'

export default defineNuxtRouteMiddleware(async (to) => {
  const app = useNuxtApp()
  // The server has refused already, and its error page is the one that is hydrating.
  if (app.isHydrating && app.payload.error) return

  const t = useTranslate()
  const auth = useAuthStore()
  if (!auth.user) return navigateTo(signInPath(to.fullPath))
  if (!auth.isAdmin) {
    return abortNavigation(toPageError(new ShopError('FORBIDDEN', t('This page is for the shop’s administrators.'))))
  }

  // The menu's count. Only the server waits for it, and hydration gets it from the payload.
  const waiting = useAdminWaitingStore()
  if (import.meta.client && !app.isHydrating) void waiting.load()
  await Promise.all([useBackOfficeLanguage().enter(), import.meta.server && waiting.load()])
})
