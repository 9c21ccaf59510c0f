import * as v from 'valibot'
import { msg } from '../messages'
import { isSafeHref } from '../safe-href'
import { requiredText } from './fields'

export const MAX_REDIRECT_LENGTH = 2000
/** Shopify's limit for an ordinary shop is half of this. */
export const MAX_REDIRECTS = 200_000

const SCHEME = /^[a-z][a-z\d+.-]*:/i
const WEB_ORIGIN = /^https?:\/\/[^/?#]+/i
/** `old.example/` or `//old.example/`, but not a script with a path after it, such as `index.php/`. */
const BARE_HOST = /^(?:\/\/)?(?:[\w-]+\.)+(?!(?:php|html?|aspx?|jsp|cfm|cgi)\/)[a-z]{2,}(?=\/)/i

/** The path and query of an address, which may have its site in front, or lack its first slash. */
export function withoutSite(address: string): string {
  return address.replace(WEB_ORIGIN.test(address) ? WEB_ORIGIN : BARE_HOST, '').replace(/^\/*/, '/')
}

/** Repairs what people type: `pages/about` without its first slash, and spaces in a path or a query. */
function tidyDestination(address: string): string {
  return address.replace(/^(?=[\w-]+\/)/, '/').replaceAll(' ', '%20')
}

/** The old address, as a path with any query. */
export const RedirectFrom = v.pipe(
  requiredText(msg('Enter the old address.'), MAX_REDIRECT_LENGTH),
  v.check(
    address => WEB_ORIGIN.test(address) || !SCHEME.test(address),
    msg('Enter a path such as /old-page, or an address that begins with https://.'),
  ),
  v.transform(withoutSite),
)

/** A path of the shop, or an http(s) address. */
export const RedirectTo = v.pipe(
  requiredText(msg('Enter the new address.'), MAX_REDIRECT_LENGTH),
  v.transform(tidyDestination),
  v.check(
    address => /^(?:\/|https?:)/i.test(address) && isSafeHref(address),
    msg('Enter a path such as /products/mug, or an address that begins with https://.'),
  ),
)
