import { watchForPageCache } from '../utils/page-cache'
import { runInVisit } from '../utils/visit'

// The `request` hook cannot do this: a hook cannot wrap what follows it, and other plugins' hooks may run first.
export default defineNitroPlugin(({ h3App }) => {
  const handle = h3App.handler
  h3App.handler = defineEventHandler(event => runInVisit(event, (): unknown => {
    watchForPageCache(event)
    return handle(event)
  }))
})
