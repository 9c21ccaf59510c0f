import type { NuxtError } from '#app'
import { problemOf, ShopError } from '#shared/errors'

/** Turns a failed load into an error that, when thrown, shows the error page with the right status. */
export function toPageError(error: unknown): NuxtError {
  // In the browser only a fatal error shows the error page. On the server, "fatal" would log every 404.
  const fatal = import.meta.client
  if (isNuxtError(error)) {
    if (fatal) error.fatal = true
    return error
  }
  const { code, message } = problemOf(error)
  const status = error instanceof ShopError ? error.status : 500
  return createError({ status, message, data: { code, message }, cause: error, fatal })
}
