import { msg } from './messages'
import { localPath } from './paths'

/** A page of this shop, a web page, an email address or a telephone number. Nothing that could run a script. */
export function isSafeHref(href: string): boolean {
  if (/[\s\\\p{Cf}]/u.test(href)) return false
  if (href.startsWith('/')) return localPath(href, '') !== ''
  // A name before the host, as in `https://shop.example@other.example`, only serves to mislead.
  if (/^https?:\/\/[^/?#@]+(?:[/?#]|$)/i.test(href)) return URL.canParse(href)
  return /^(?:mailto:[^@]+@.+|tel:\+?[\d().-]+)$/i.test(href)
}

export const NOT_A_LINK = msg('Enter an address that begins with /, https://, mailto: or tel:, and has no spaces.')
