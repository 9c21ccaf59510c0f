import { hrefIn, type PageLanguage, SOURCE_LANGUAGE } from '#shared/languages'

export interface CurrentLanguage extends PageLanguage {
  /** A path as its address in this language, for a plain `<a>` or a form's `action`. NuxtLink does this itself. */
  localHref: (path: string) => string
}

/** The page's language. It is the same for as long as the app runs: another language is another page load. */
export function useLanguage(): CurrentLanguage {
  const language = useRuntimeConfig().public.language ?? { code: SOURCE_LANGUAGE, offered: [] }
  return { ...language, localHref: path => hrefIn(language, path) }
}
