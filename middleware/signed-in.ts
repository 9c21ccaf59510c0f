import { signInPath } from '#shared/paths'

// This only redirects the visitor. It protects no data: the API checks the session itself.
export default defineNuxtRouteMiddleware((to) => {
  if (!useAuthStore().user) return navigateTo(signInPath(to.fullPath))
})
