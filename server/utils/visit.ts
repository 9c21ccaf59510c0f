import { randomUUID } from 'node:crypto'
import { IncomingMessage } from 'node:http'
import type { H3Event } from 'h3'
import type { Session } from '../domain/accounts/sessions'
import { requestScope } from '../request-scope'
import { isFormPost } from './body'

/** One request from the network, together with the API calls that the server makes to answer it. */
export interface Visit {
  id: string
  startedAt: number
  /** The request as it came over the network. */
  outer: H3Event
  /** The session of the cookie with this token, so that it is looked up only once. */
  session?: Promise<Session | null>
  sessionToken?: string
  revision?: Promise<number>
}

declare module 'h3' {
  interface H3EventContext {
    visit?: Visit
  }
}

declare module '../request-scope' {
  interface RequestScope {
    /** Nitro gives each internal `$fetch` a new event with an empty context, and no link to its caller. */
    visit?: Visit
  }
}

export function visitOf(event: H3Event): Visit {
  return event.context.visit ??= { id: randomUUID(), startedAt: performance.now(), outer: event }
}

/** Handles a request as part of its visit. An internal call joins the visit that made it, if that is still open. */
export function runInVisit<Result>(event: H3Event, handle: () => Result): Result {
  const caller = event.node.req instanceof IncomingMessage ? undefined : requestScope.getStore()?.visit
  if (caller && !caller.outer.handled) event.context.visit = caller
  return requestScope.run({ visit: visitOf(event) }, handle)
}

export function isFromOutside(event: H3Event): boolean {
  // Nuxt renders the error page by an internal call that belongs to no visit.
  return visitOf(event).outer === event && event.node.req instanceof IncomingMessage
}

/** Whether one of the shop's own pages sent this, as a form posted without JavaScript. */
export function isFromPage(event: H3Event): boolean {
  return visitOf(event).outer.path !== event.path && isFormPost(event)
}
