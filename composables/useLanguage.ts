import { hrefIn, type PageLanguage, prefixOf, splitLanguage } from '#shared/languages'

export interface CurrentLanguage extends PageLanguage {
  locale: string
  /** A path as its address in this language, for a plain `<a>` or a form's `action`. NuxtLink does this itself. */
  localHref: (path: string) => string
  /** The reverse: an address in this language as the router's path. */
  routePath: (href: string) => string
}

/** The page's language. It is the same for as long as the app runs: another language is another page load. */
export function useLanguage(): CurrentLanguage {
  const { language } = useRuntimeConfig().public
  return {
    // Not a spread, which is slow enough to show when each card of a listing calls this.
    code: language.code,
    offered: language.offered,
    locale: language.locale,
    localHref: path => hrefIn(language, path),
    routePath: href => splitLanguage(href, prefixOf(language) ? [language.code] : []).rest,
  }
}
