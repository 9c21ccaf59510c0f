import type { H3Event } from 'h3'
import { ERROR_STATUS, type Problem, problemOf, ShopError } from '#shared/errors'
import { databaseFault } from '../db/faults'
import { currentLanguage, inLanguage, t } from '../language'
import { log } from '../log'
import { visitOf } from './visit'

// Released under this path, and auto-imported from here.
export { defineRoute } from '../define-route'

interface ErrorReply {
  statusCode: number
  message: string
  data: Problem
}

/** Logs an error with its stack. A ShopError is an expected answer, so it is left out. */
export function logFailure(event: H3Event, error: unknown): void {
  if (!(error instanceof ShopError)) log.error({ err: error, requestId: visitOf(event).id }, 'request failed')
}

/** Turns an error into the API's documented reply. The details of an unexpected one go only to the log. */
export function replyWithError(event: H3Event, error: unknown): ErrorReply {
  logFailure(event, error)
  // Nitro calls its error handler outside the request's scope.
  const problem = inLanguage(event.context.language ?? currentLanguage(), () =>
    problemOf(databaseFault(error) ?? error, t))
  const statusCode = ERROR_STATUS[problem.code]
  setResponseStatus(event, statusCode)
  // On the outer reply, so that a form posted without JavaScript gets it too.
  if (problem.retryAfter) setResponseHeader(visitOf(event).outer, 'retry-after', problem.retryAfter)
  return { statusCode, message: problem.message, data: problem }
}
