import { createHash } from 'node:crypto'
import type { NuxtRenderHTMLContext } from 'nuxt/app'

interface Script {
  attributes: string
  text: string
}

/** The scripts that Nuxt, `useHead` and Nitro plugins wrote. The body is left out, because users' text goes there. */
function scriptsOf({ head, bodyPrepend, bodyAppend }: NuxtRenderHTMLContext): Script[] {
  const tags = [...head, ...bodyPrepend, ...bodyAppend].join('').matchAll(/<script\b([^>]*)>(.*?)<\/script>/gs)
  return [...tags]
    .map(([, attributes = '', text = '']) => ({ attributes, text }))
    .filter(({ attributes }) => !/\btype="application\/(?:ld\+)?json"/.test(attributes))
}

function hashOf({ text }: Script): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`
}

/** A page's Content-Security-Policy. `hosts` are the other sites that it may load from and connect to. */
export function pagePolicy(html: NuxtRenderHTMLContext, hosts: string[]): string {
  const allowed = [`'self'`, ...hosts].join(' ')
  const inlineScripts = scriptsOf(html).filter(script => script.text)
  return [
    `default-src ${allowed}`,
    ['script-src', allowed, ...inlineScripts.map(hashOf)].join(' '),
    `style-src ${allowed} 'unsafe-inline'`,
    `img-src ${allowed} data:`,
    // Vite's hot updates use these.
    ...import.meta.dev ? [`connect-src ${allowed} ws: wss:`, `worker-src ${allowed} blob:`] : [],
    `object-src 'none'`,
    `base-uri 'none'`,
    // Without scripts the checkout form is redirected to the payment provider, whose domain a merchant can choose.
    `form-action 'self' https:`,
    `frame-ancestors 'none'`,
  ].join('; ')
}

function isAllowed(origin: string, host: string): boolean {
  const [start = '', end] = host.split('*')
  return end === undefined ? origin === host : origin.startsWith(start) && origin.endsWith(end)
}

/** The sites that the page loads a script from, and that its policy does not allow. */
export function blockedScriptHosts(html: NuxtRenderHTMLContext, hosts: string[]): string[] {
  return scriptsOf(html)
    .flatMap(({ attributes }) => /\bsrc="((?:https?:)?\/\/[^/?#"]+)/.exec(attributes)?.[1] ?? [])
    .map(origin => origin.replace(/^\/\//, 'https://'))
    .filter(origin => !hosts.some(host => isAllowed(origin, host)))
}
