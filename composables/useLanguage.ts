import { hrefIn, type PageLanguage, prefixOf, SOURCE_LANGUAGE, splitLanguage } from '#shared/languages'

declare module 'nuxt/schema' {
  interface PublicRuntimeConfig {
    /** Set for each request by server/plugins/page-language.ts, unless the shop has chosen no languages. */
    language?: PageLanguage & { locale: string }
  }
}

export interface CurrentLanguage extends PageLanguage {
  locale: string
  /** A path as its address in this language, for a plain `<a>` or a form's `action`. NuxtLink does this itself. */
  localHref: (path: string) => string
  /** The reverse: an address in this language as the router's path. */
  routePath: (href: string) => string
}

/** The page's language. It is the same for as long as the app runs: another language is another page load. */
export function useLanguage(): CurrentLanguage {
  const language = useRuntimeConfig().public.language ?? { code: SOURCE_LANGUAGE, offered: [], locale: SOURCE_LANGUAGE }
  return {
    ...language,
    localHref: path => hrefIn(language, path),
    routePath: href => splitLanguage(href, prefixOf(language) ? [language.code] : []).rest,
  }
}
