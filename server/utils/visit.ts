import { randomUUID } from 'node:crypto'
import { IncomingMessage } from 'node:http'
import type { H3Event } from 'h3'
import type { Session } from '../domain/accounts/sessions'
import { isFormPost } from './body'

/** One request from outside, shared with the API calls that the server makes to answer it. */
export interface Visit {
  id: string
  startedAt: number
  /** The request as it came over the network. */
  outer: H3Event
  session?: Promise<Session | null>
  revision?: Promise<number>
  /** Where the page cache will keep this page, once it is rendered. */
  cacheSlot?: { revision: number, key: string }
}

export function visitOf(event: H3Event): Visit {
  // Nitro hands this one key of the context on to calls inside the server. No header can forge it.
  const carried = (event.context._platform ??= {}) as { visit?: Visit }
  return carried.visit ??= { id: randomUUID(), startedAt: performance.now(), outer: event }
}

export function isFromOutside(event: H3Event): boolean {
  // Nuxt renders the error page by a call that carries no visit, but it has no real socket either.
  return visitOf(event).outer === event && event.node.req instanceof IncomingMessage
}

/** Whether one of the shop's own pages sent this, as a form posted without JavaScript. */
export function isFromPage(event: H3Event): boolean {
  return visitOf(event).outer.path !== event.path && isFormPost(event)
}
