import type { H3Event } from 'h3'
import { ShopError } from '#shared/errors'
import { logFailure, replyWithError } from './utils/errors'
import { passLanguageToErrorPage } from './utils/language'
import { redirectIfMoved } from './utils/redirects'

/** Whether a route in server/api or server/routes threw, and not Nuxt's renderer, which has the route `/**`. */
function isServerRoute(event: H3Event): boolean {
  return event.path.startsWith('/api/') || (event.context.matchedRoute?.path ?? '/**') !== '/**'
}

// Every error of a middleware, route or page comes here first. If this sends nothing, Nuxt and Nitro answer as usual.
export default defineNitroErrorHandler(async (error, event) => {
  // Only now, so that any live page wins over a redirect, and costs no look-up.
  if (error.statusCode === 404) await redirectIfMoved(event)
  if (event.handled) return
  // h3 wraps whatever was not made by `createError`, and marks it as unhandled.
  const thrown = error.cause ?? error
  if (error.unhandled && (thrown instanceof ShopError || isServerRoute(event))) {
    return send(event, JSON.stringify(replyWithError(event, thrown)), 'application/json')
  }
  passLanguageToErrorPage(event)
  // Nuxt logs nothing for an error that it has turned into the error page.
  if (error.statusCode >= 500) logFailure(event, thrown instanceof Error ? thrown : error)
})
