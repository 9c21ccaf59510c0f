import type { NuxtError } from '#app'
import { ERROR_STATUS, problemOf } from '#shared/errors'

export function toPageError(error: unknown): NuxtError {
  const { code, message } = problemOf(error)
  // In the browser only a fatal error shows the error page; on the server "fatal" would log every 404.
  return createError({ status: ERROR_STATUS[code], message, data: { code, message }, fatal: import.meta.client })
}
