import { readUnwatched } from '#shared/request-watch'
import { findCachedPage } from '../utils/page-cache'

// h3's stack is: route rules, Nitro's file server, every server middleware, and last the router.
export default defineNitroPlugin(({ h3App: { stack } }) => {
  // A file in server/middleware could not be sure to come last: its name decides, and modules add theirs after it.
  stack.splice(-1, 0, { route: '/', handler: defineEventHandler(findCachedPage) })

  // The file server reads Accept-Encoding on every request, and that is in the cache's key.
  const fileServer = import.meta.serveStatic ? stack[1] : undefined
  if (!fileServer) return
  const serveFile = fileServer.handler
  fileServer.handler = defineEventHandler(event => readUnwatched(event, (): unknown => serveFile(event)))
})
