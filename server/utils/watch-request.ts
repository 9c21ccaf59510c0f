import type { H3Event } from 'h3'
import type { RequestWatch } from '#shared/request-watch'

declare module 'h3' {
  interface H3EventContext {
    requestWatch?: RequestWatch
  }
}

/** Every helper of Nuxt and h3 that tells one visitor from another ends up reading one of these. */
const VISITOR_PROPERTIES = ['headers', 'rawHeaders', 'socket'] as const

/**
 * Calls `onRead` when any code reads the request's cookies, headers or network address. It cannot say which one was
 * read, because h3 copies all the headers to get one.
 */
export function watchRequest(event: H3Event, onRead: () => void): void {
  const watch: RequestWatch = { paused: true }
  event.context.requestWatch = watch
  const request = event.node.req
  for (const name of VISITOR_PROPERTIES) {
    let value: unknown = request[name]
    Object.defineProperty(request, name, {
      configurable: true,
      get() {
        if (!watch.paused && !event.handled) onRead()
        return value
      },
      set(newValue: unknown) {
        if (!event.handled) onRead()
        value = newValue
      },
    })
  }
  watch.paused = false
}
