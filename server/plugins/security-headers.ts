import type { H3Event } from 'h3'
import type { NuxtRenderHTMLContext } from 'nuxt/app'
import { readUnwatched } from '#shared/request-watch'
import { isHttps } from '../utils/client'
import { blockedScriptHosts, pagePolicy } from '../utils/content-policy'
import { useSettings } from '../utils/shop'
import { isFromOutside } from '../utils/visit'

const POLICY = 'content-security-policy'

// Set before route rules run, so that a rule's `headers` can replace any of them. They are not a rule themselves,
// because development must do without them, and two of them depend on the request.
const HEADERS = {
  // For everything but pages, which get their own policy below.
  [POLICY]: `default-src 'none'; frame-ancestors 'none'`,
  'cross-origin-opener-policy': 'same-origin',
  'permissions-policy': 'camera=(), geolocation=(), microphone=()',
  'referrer-policy': 'strict-origin-when-cross-origin',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
}

function setPagePolicy(event: H3Event, html: NuxtRenderHTMLContext): void {
  // A route rule, a middleware or the page has set a policy of its own.
  if ((getResponseHeader(event, POLICY) ?? HEADERS[POLICY]) !== HEADERS[POLICY]) return
  const hosts = useSettings().thirdPartyHosts
  // In development the browser only warns, so that Nuxt's developer tools keep working.
  setResponseHeader(event, import.meta.dev ? `${POLICY}-report-only` : POLICY, pagePolicy(html, hosts))
  if (!import.meta.dev) return
  for (const host of blockedScriptHosts(html, hosts)) {
    console.warn(`Production would block the script from ${host}. To allow it, add that to THIRD_PARTY_HOSTS.`)
  }
}

export default defineNitroPlugin((nitro) => {
  nitro.hooks.hook('request', (event) => {
    if (import.meta.dev || !isFromOutside(event)) return
    setResponseHeaders(event, HEADERS)
    const isSecure = readUnwatched(event, () => isHttps(event))
    if (isSecure) setResponseHeader(event, 'strict-transport-security', 'max-age=31536000')
  })

  // The policy is made one hook later, when every other plugin has added its scripts.
  const renderedHtml = new WeakMap<H3Event, NuxtRenderHTMLContext>()
  nitro.hooks.hook('render:html', (html, { event }) => void renderedHtml.set(event, html))

  nitro.hooks.hook('render:response', ({ headers }, { event }) => {
    delete headers?.['x-powered-by']
    const html = renderedHtml.get(event)
    if (html) setPagePolicy(event, html)
  })
})
