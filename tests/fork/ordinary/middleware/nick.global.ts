export default defineNuxtRouteMiddleware((to) => {
  if (to.path === '/greet/route-middleware') useState('nick').value = useCookie('nick').value
})
