/** The language of the text in the source. It needs no PO file. */
export const SOURCE_LANGUAGE = 'en'

/** What a page knows of its language. */
export interface PageLanguage {
  /** Such as `de`, or `pt-BR`. */
  code: string
  /** The shop's languages. The first is at `/`, and each other under its code. */
  offered: string[]
}

export function isRightToLeft(tag: string): boolean {
  return /^(?:ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b/.test(tag)
}

/** `/de` for German, or nothing if that is the shop's first language, or not one of its languages. */
export function prefixOf({ code, offered }: PageLanguage): string {
  return offered.indexOf(code) > 0 ? `/${code}` : ''
}

/** `/de/cart?a=1` as `de` and `/cart?a=1`. The code is undefined if the path begins with none of those offered. */
export function splitLanguage(path: string, offered: string[]): { code?: string, rest: string } {
  const [, code = '', rest = ''] = /^\/([^/?#]+)\/?(.*)$/s.exec(path) ?? []
  return offered.includes(code) ? { code, rest: `/${rest}` } : { rest: path }
}

/** A path of the shop as its address in a language. Another site's address, or one with a language, stays as it is. */
export function hrefIn(language: PageLanguage, href: string): string {
  const prefix = prefixOf(language)
  if (!prefix || !/^\/(?![/\\])/.test(href) || splitLanguage(href, language.offered).code) return href
  return prefix + href
}

/** A page's address in each language, and for a visitor who speaks none of them. Empty with only one language. */
export function alternatesOf(path: string, offered: string[]): { hreflang: string, href: string }[] {
  const alternates = offered.map(code => ({ hreflang: code, href: hrefIn({ code, offered }, path) }))
  return offered.length > 1 ? [...alternates, { hreflang: 'x-default', href: path }] : []
}

/** The best of `offered` for a list of wishes such as `['de-AT', 'en']`. */
export function matchLanguage(wishes: readonly string[], offered: string[]): string | undefined {
  const baseOf = (tag: string): string => tag.toLowerCase().replace(/[-_].*/s, '')
  return wishes.map(wish => offered.find(code => code.toLowerCase() === wish.toLowerCase())
    ?? offered.find(code => baseOf(code) === baseOf(wish))).find(Boolean)
}
