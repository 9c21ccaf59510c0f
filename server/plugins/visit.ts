import { inLanguage } from '../language'
import { takeLanguage } from '../utils/language'
import { watchForPageCache } from '../utils/page-cache'
import { runInVisit } from '../utils/visit'

// The `request` hook cannot do this: a hook cannot wrap what follows it, and other plugins' hooks may run first.
export default defineNitroPlugin(({ h3App }) => {
  const handle = h3App.handler
  h3App.handler = defineEventHandler(event => runInVisit(event, async (): Promise<unknown> => {
    // Let Node's other `request` listeners run first. Nitro's graceful shutdown reads the socket, and changes no page.
    await Promise.resolve()
    const language = await takeLanguage(event)
    watchForPageCache(event)
    return inLanguage(language, (): unknown => handle(event))
  }))
})
