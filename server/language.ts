import { hrefIn, SOURCE_LANGUAGE } from '#shared/languages'
import type { Translate } from '#shared/messages'
import { chooseLanguage, type Language } from './catalogs'
import { requestScope } from './request-scope'

const ENGLISH = chooseLanguage({ offered: [], original: SOURCE_LANGUAGE, locale: 'en-US' })

/** The language of the request or mail that this code runs for. Anywhere else, as in a command, it is English. */
export function currentLanguage(): Language {
  return requestScope.getStore()?.language ?? ENGLISH
}

/** Runs the work, and all that it awaits, in this language. Other requests keep theirs. */
export function inLanguage<Result>(language: Language, work: () => Result): Result {
  return requestScope.run({ ...requestScope.getStore(), language }, work)
}

/** Translates into the current language. At module scope there is none yet: mark such text with `msg`. */
export const t: Translate = (english, values) => currentLanguage().t(english, values)

/** A path of the shop as its address in the current language. */
export function localHref(path: string): string {
  return hrefIn(currentLanguage(), path)
}

/** What an order or an account keeps, for its mail. Null in a shop that has chosen no languages. */
export function languageToKeep(): string | null {
  const { code, offered } = currentLanguage()
  return offered.length ? code : null
}
