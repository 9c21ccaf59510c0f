// Client-side navigation does not do what a full page load does: move the focus, follow a redirect, close the cart
// drawer, and forget a rejected form. This does.
export default defineNuxtPlugin((app) => {
  const cart = useCartStore()
  const form = useFormStore()

  function focusPage(): void {
    if (!app.isHydrating) document.querySelector('main')?.focus({ preventScroll: true })
  }

  app.hook('page:finish', focusPage)

  // Only the server knows whether an address has moved. If it has, a full load follows the redirect.
  app.hook('app:error', (error: { status?: number }) => {
    if (app.isHydrating || error.status !== 404) return
    fetch(location.href, { method: 'HEAD', redirect: 'manual' })
      .then(reply => reply.type === 'opaqueredirect' && location.reload(), () => undefined)
  })

  useRouter().afterEach((to, from) => {
    if (app.isHydrating) return
    // Only for the pagination links. A filter can change the page number too, but must keep the focus.
    if (document.activeElement?.closest('.pagination') && to.path === from.path) focusPage()
    cart.drawerOpen = false
    form.$reset()
  })
})
