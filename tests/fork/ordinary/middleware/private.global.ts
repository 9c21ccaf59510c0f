export default defineNuxtRouteMiddleware((to) => {
  if (to.query.private) return navigateTo({ name: 'login' })
})
