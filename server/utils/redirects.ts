import type { H3Event } from 'h3'
import { findRedirect } from '../domain/redirects/resolve'
import type { Site } from '../domain/redirects/site'
import { findLegalPages } from '../domain/shop/pages'
import { currentLanguage } from '../language'
import { logFailure } from './errors'
import { NEVER_STORE } from './page-etag'
import { useDb, useSettings } from './shop'
import { isFromOutside } from './visit'

const NEVER_MOVED = /^\/(?:api|_nuxt)\//

async function answers(address: string): Promise<boolean> {
  // Asking for JSON saves rendering the error page.
  const headers = { accept: 'application/json' }
  const reply = await useNitroApp().localFetch(address.replace(/#.*/s, ''), { headers, redirect: 'manual' })
  return reply.status !== 404
}

function siteOf(event: H3Event): Site {
  return {
    origin: useSettings().siteUrl,
    language: event.context.language ?? currentLanguage(),
    answers,
    legalPages: () => findLegalPages(useDb()),
  }
}

/** Answers with a 301 if the request's address has moved. Otherwise it sends nothing. */
export async function redirectIfMoved(event: H3Event): Promise<void> {
  if (!['GET', 'HEAD'].includes(event.method) || NEVER_MOVED.test(event.path) || !isFromOutside(event)) return
  // Not `event.path`, which h3 has partly decoded.
  const location = await findRedirect(useDb(), event.node.req.url ?? '/', siteOf(event))
    .catch((error: unknown) => logFailure(event, error))
  if (!location) return
  // Otherwise a browser keeps a 301 for ever, and would loop once the merchant changes the address back.
  setResponseHeader(event, 'cache-control', NEVER_STORE)
  setResponseStatus(event, 301, 'Moved Permanently')
  await sendRedirect(event, location, 301)
}
