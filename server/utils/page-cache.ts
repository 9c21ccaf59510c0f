// Keeps finished pages for visitors without a session. Nitro's `swr` and `cache` route rules cannot do this job: they
// expire by time, not when a price changes, and they give a signed-in visitor the anonymous page too.
//
// A page is stored only if it opted in, and nothing on its way read the request: no middleware, plugin, component or
// API route. Then it cannot depend on who asked.

import type { OutgoingHttpHeader, OutgoingHttpHeaders } from 'node:http'
import type { H3Event } from 'h3'
import { RevisionCache } from '../domain/catalog/revision-cache'
import { revisionFor } from './catalog-cache'
import { acceptsGzip } from './compression'
import { allowBrowserToKeep, browserHasPage } from './page-etag'
import { SESSION_COOKIE } from './session'
import { useSettings } from './shop'
import { isFromOutside, visitOf } from './visit'
import { watchRequest } from './watch-request'

const NOT_A_PAGE = /^\/(?:api|media|_nuxt)\//
const PREFERENCES_COOKIE = 'bodega.preferences'
const MAX_BYTES = 16 * 1024 * 1024

interface StoredPage {
  headers: [string, OutgoingHttpHeader][]
  bytes: Uint8Array
}

/** A request whose page may come from the cache, or go into it. */
interface Candidate {
  key: string
  /** Why the page may differ between visitors, or change while the catalogue does not. */
  refusal?: string
  /** Set when the cache did not have the page. Headers from before the render are not the page's own. */
  miss?: { revision: number, headersBefore: OutgoingHttpHeaders }
}

declare module 'h3' {
  interface H3EventContext {
    pageCacheCandidate?: Candidate
    /** Set by plugins/page-cache.server.ts. */
    pageOptedIntoCache?: boolean
  }
}

const pages = new RevisionCache<StoredPage>(MAX_BYTES, (page, key) => page.bytes.length + 2 * key.length + 1024)

function keyOf(event: H3Event): string | undefined {
  if (!useSettings().pageCache || event.method !== 'GET' || NOT_A_PAGE.test(event.path)) return undefined
  const cookies = parseCookies(event)
  if (cookies[SESSION_COOKIE]) return undefined
  const { node, context } = event
  return JSON.stringify([context.language?.code, node.req.url, acceptsGzip(event), cookies[PREFERENCES_COOKIE]])
}

function describeRead(): string {
  const reason = 'it read a cookie, a header or the address of the request'
  // The first three frames are the watch's own.
  return import.meta.dev ? `${reason}\n${new Error().stack?.split('\n').slice(4).join('\n')}` : reason
}

/** Runs before any other code sees a request, or one of the API calls that are made for it. */
export function watchForPageCache(event: H3Event): void {
  const key = isFromOutside(event) ? keyOf(event) : undefined
  if (key) event.context.pageCacheCandidate = { key }

  const candidate = visitOf(event).outer.context.pageCacheCandidate
  if (!candidate) return
  if (!key && !(event.method === 'GET' && getRouteRules(event).pageCache)) {
    candidate.refusal ??= `it called ${event.method} ${event.path}, which has no route rule \`pageCache: true\``
  }
  watchRequest(event, () => candidate.refusal ??= describeRead())
}

/** The stored page, unless the catalogue has changed since it was rendered. Runs after every server middleware. */
export async function findCachedPage(event: H3Event): Promise<Uint8Array | '' | undefined> {
  const candidate = event.context.pageCacheCandidate
  if (!candidate || candidate.refusal) return undefined
  // If the database is down, skip the cache: the renderer shows the error page.
  const revision = await revisionFor(event).catch(() => undefined)
  if (revision === undefined) return undefined

  const { res } = event.node
  const page = pages.get(revision, candidate.key)
  if (!page) {
    candidate.miss = { revision, headersBefore: res.getHeaders() }
    return undefined
  }
  for (const [name, value] of page.headers) res.setHeader(name, value)
  res.setHeader('x-cache', 'hit')
  if (!browserHasPage(event)) return page.bytes
  setResponseStatus(event, 304)
  return ''
}

/** Stores a page that was just rendered, if that is safe. Development stores nothing, and says what it would refuse. */
export function keepPage(event: H3Event, body: unknown): void {
  const { pageCacheCandidate: candidate, pageOptedIntoCache } = event.context
  const { res } = event.node
  if (!candidate || !pageOptedIntoCache || res.statusCode !== 200) return
  const refusal = candidate.refusal ?? (res.hasHeader('set-cookie') ? 'it sets a cookie' : undefined)
  if (import.meta.dev) {
    if (refusal) console.warn(`${event.path} is not cached in production, because ${refusal}`)
    return
  }
  if (refusal || !candidate.miss || (typeof body !== 'string' && !Buffer.isBuffer(body))) return

  allowBrowserToKeep(event, body)
  const { revision, headersBefore } = candidate.miss
  const headers = Object.entries(res.getHeaders()).flatMap(([name, value]): StoredPage['headers'] =>
    value === undefined || value === headersBefore[name] ? [] : [[name, value]])
  // A copy, because a small buffer is a view that would keep a larger one in memory.
  pages.set(revision, candidate.key, { headers, bytes: new Uint8Array(Buffer.from(body)) })
}

/** @deprecated The cache answers by itself, after every middleware. This does nothing. */
export const sendCachedPage: (event: H3Event) => Promise<void> = () => Promise.resolve()
