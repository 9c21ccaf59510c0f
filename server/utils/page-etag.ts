// A page in the page cache is the same for every visitor without a session, so their browsers may keep it too.

import { createHash } from 'node:crypto'
import type { H3Event } from 'h3'
import { readUnwatched } from '#shared/request-watch'

/** What server/middleware/1.headers.ts gives every reply that says nothing else. */
export const NEVER_STORE = 'private, no-store'

/** The browser must ask before it shows the page again. Without `no-store`, its back/forward cache takes the page. */
export function allowBrowserToKeep(event: H3Event, body: string | Buffer): void {
  const { res } = event.node
  // A route rule or the page has decided for itself.
  if (res.getHeader('cache-control') !== NEVER_STORE || res.hasHeader('etag')) return
  res.setHeader('cache-control', 'private, no-cache')
  res.setHeader('etag', `"${createHash('sha256').update(body).digest('base64url').slice(0, 22)}"`)
  // Back does not ask the server. With this it does, once the visitor has a cart or has signed in.
  res.setHeader('vary', [res.getHeader('vary') ?? [], 'cookie'].flat().join(', '))
}

/** Whether the request names the reply's ETag. A proxy that compresses puts `W/` before it. */
export function browserHasPage(event: H3Event): boolean {
  const etag = event.node.res.getHeader('etag')
  const known = readUnwatched(event, () => getHeader(event, 'if-none-match'))
  return typeof etag === 'string' && known !== undefined && known.includes(etag)
}
