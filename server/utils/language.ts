// Finds a request's language, and takes its prefix off the path. So a middleware, a route rule or a page that is
// written for `/members` also serves, and guards, `/de/members`.

import type { H3Event } from 'h3'
import { hrefIn, matchLanguage, prefixOf, splitLanguage } from '#shared/languages'
import { chooseLanguage, type Language, type ShopLanguages } from '../catalogs'
import { joinLanguages, readLanguages } from '../domain/settings/languages'
import { revisionAtStart } from './catalog-cache'
import { shopStarted, useDb, useSettings } from './shop'
import { isFromOutside, visitOf } from './visit'

declare module 'h3' {
  interface H3EventContext {
    language?: Language
    /** Set if the address began with the first language's code, which needs none. */
    hadNeedlessPrefix?: boolean
  }
}

const ERROR_LANGUAGE_HEADER = 'x-error-language'
const BACK_OFFICE = /^(?:\/api)?\/admin(?:[/?]|$)/i
/** These must be served without the database. An address that ends in .xml, .html or .php is no static file. */
const NEEDS_NO_LANGUAGE = /^\/(?:_nuxt\/|media\/|api\/health\b|(?!api\/)[^?]*\.(?!xml|htm|php)\w{2,5}(?:\?|$))/

// The shop's setting, and no visitor's choice. It is read again whenever the catalogue's revision moves.
let known: { revision: number, languages: ShopLanguages } | undefined

function lastKnownLanguages(): ShopLanguages {
  return known?.languages ?? joinLanguages({ languages: [], original: '' }, useSettings())
}

async function currentLanguages(event: H3Event): Promise<ShopLanguages> {
  await shopStarted()
  try {
    const revision = await revisionAtStart(event)
    if (known?.revision !== revision) known = { revision, languages: await readLanguages(useDb(), useSettings()) }
    return known.languages
  }
  catch {
    // The route reports that the database is down, in the language that its address names.
    return lastKnownLanguages()
  }
}

function removePrefix(event: H3Event, offered: string[]): string | undefined {
  const { req } = event.node
  const { code, rest } = splitLanguage(req.url ?? '/', offered)
  // Also `originalUrl`, since a guard may ask `getRequestURL` for the path.
  if (code) req.url = req.originalUrl = event._path = rest
  return code
}

/** `?lang=`, or else the language of the page that makes the call, so that a plain `$fetch` needs nothing more. */
function languageOfCall(event: H3Event, offered: string[]): string | undefined {
  const { lang } = getQuery(event)
  if (typeof lang === 'string') return matchLanguage([lang], offered)
  const page = visitOf(event).outer.context.language
  if (page) return page.code
  const referer = getHeader(event, 'referer') ?? ''
  return URL.canParse(referer) ? splitLanguage(new URL(referer).pathname, offered).code : undefined
}

/** As a proxy would, since `sendRedirect` and `navigateTo` know nothing of the prefix. */
function keepRedirectsIn(language: Language, { node: { res } }: H3Event): void {
  res.writeHead = new Proxy(res.writeHead.bind(res), {
    apply(writeHead, _this, args): unknown {
      const location = res.getHeader('location')
      if (typeof location === 'string') res.setHeader('location', hrefIn(language, location))
      return Reflect.apply(writeHead, res, args)
    },
  })
}

/** Nitro's `swr` rule and cached handlers take their key from `originalUrl`. No router or guard reads a fragment. */
function keepCachesApart({ code }: Language, { node: { req } }: H3Event): void {
  req.originalUrl = `${req.url}#${code}`
}

/** Nuxt renders its error page by an internal call, from the request's address and headers. */
export function passLanguageToErrorPage({ node: { req }, context: { language } }: H3Event): void {
  req.headers[ERROR_LANGUAGE_HEADER] = language?.code ?? ''
  req.originalUrl = req.originalUrl?.replace(/#.*/s, '')
}

function askedFor(event: H3Event, offered: string[]): string | undefined {
  if (!offered.length) return undefined
  const prefixed = removePrefix(event, offered)
  event.context.hadNeedlessPrefix = prefixed === offered[0]
  if (event.path.startsWith('/api/')) return prefixed ?? languageOfCall(event, offered)
  return prefixed ?? (isFromOutside(event) ? undefined : getHeader(event, ERROR_LANGUAGE_HEADER))
}

/** Runs before any other code sees a request. */
export async function takeLanguage(event: H3Event): Promise<Language> {
  const needsLookUp = isFromOutside(event) && !NEEDS_NO_LANGUAGE.test(event.path)
  const shop = visitOf(event).outer.context.language?.shop
    ?? (needsLookUp ? await currentLanguages(event) : lastKnownLanguages())
  const code = askedFor(event, shop.offered)
  const language = chooseLanguage(shop, code, { backOffice: BACK_OFFICE.test(event.path) })
  if (prefixOf(language)) {
    keepCachesApart(language, event)
    if (isFromOutside(event)) keepRedirectsIn(language, event)
  }
  return event.context.language = language
}
