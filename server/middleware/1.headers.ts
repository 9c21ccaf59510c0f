import { NEVER_STORE } from '../utils/page-etag'

// Replies are personal unless their route or a route rule says otherwise. A route rule for `/**` would do the same,
// but also to the files in public/, which are served before this runs.
export default defineEventHandler((event) => {
  if (!event.node.res.hasHeader('cache-control')) setResponseHeader(event, 'cache-control', NEVER_STORE)
})
