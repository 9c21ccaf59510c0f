declare module '#app' {
  interface PageMeta {
    /** Lets the server store this page for visitors without a session. See docs/architecture.md. */
    pageCache?: boolean
  }
}

// Tells server/utils/page-cache.ts whether the rendered page opted in.
export default defineNuxtPlugin((app) => {
  const event = useRequestEvent()
  const { currentRoute } = useRouter()
  app.hook('app:rendered', () => {
    if (event) event.context.pageOptedIntoCache = currentRoute.value.meta.pageCache === true
  })
})
