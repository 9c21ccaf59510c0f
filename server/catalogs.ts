import { matchLanguage, type PageLanguage, SOURCE_LANGUAGE } from '#shared/languages'
import { type Catalog, createTranslate, type Translate } from '#shared/messages'

/** One language's PO files, from all layers. */
export interface Catalogs {
  shop: Catalog
  /** Left out if the back office does not speak this language. */
  admin?: Catalog
}

/** What the environment and `settings/languages` say together. */
export interface ShopLanguages {
  /** Empty if neither names any. The shop is then English. */
  offered: string[]
  /** The language in which the merchant writes. */
  original: string
  /** LOCALE. */
  locale: string
}

/** The language of one request or mail. */
export interface Language extends PageLanguage {
  /** The language of `t`. It is `code`, but English in a back office that does not speak that. */
  words: string
  t: Translate
  /** For numbers, dates and the names of countries. */
  locale: string
  /** The translations of the merchant's text to look for, best first. Empty for the original. */
  translations: string[]
  shop: ShopLanguages
}

// These hold text from the build, and never change while the shop runs.
const catalogs = new Map<string, Catalogs>([[SOURCE_LANGUAGE, { shop: {}, admin: {} }]])
const translators = new Map<string, Translate>()

/** The server and the `bodega` command call this at start, with what the build has read from `locales/`. */
export function addCatalogs(byLanguage: Record<string, Catalogs>): void {
  for (const [code, added] of Object.entries(byLanguage)) catalogs.set(code, { ...catalogs.get(code), ...added })
  translators.clear()
}

/** For a worker thread, which has its own copy of this module. */
export function allCatalogs(): Record<string, Catalogs> {
  return Object.fromEntries(catalogs)
}

/** English, and each language that has a PO file. */
export function knownLanguages(): string[] {
  return [...catalogs.keys()]
}

export function backOfficeLanguages(): string[] {
  return knownLanguages().filter(code => catalogs.get(code)?.admin)
}

/** LOCALE serves the language that it names. If the shop does not offer that one, it serves English. */
export function localeOf(code: string, { offered, locale }: Pick<ShopLanguages, 'offered' | 'locale'>): string {
  if (code === (matchLanguage([locale], offered) ?? SOURCE_LANGUAGE)) return locale
  // Runtimes disagree on which digits plain `ar` has, which would be a hydration mismatch.
  return code === 'ar' ? 'ar-u-nu-latn' : code
}

function translatorOf(code: string, locale: string): Translate {
  const key = `${code} ${locale}`
  const known = translators.get(key)
  if (known) return known
  const { shop, admin } = catalogs.get(code) ?? {}
  const translate = createTranslate(locale, { ...admin, ...shop })
  translators.set(key, translate)
  return translate
}

/** The language with this code, or else the shop's first. The back office always reads the merchant's original text. */
export function chooseLanguage(shop: ShopLanguages, wanted?: string | null, { backOffice = false } = {}): Language {
  const first = shop.offered[0] ?? SOURCE_LANGUAGE
  const code = wanted && catalogs.has(wanted) ? wanted : first
  const words = backOffice && !catalogs.get(code)?.admin ? SOURCE_LANGUAGE : code
  const locale = localeOf(words, shop)
  const readsOriginal = backOffice || code === shop.original || !shop.offered.length
  const translations = readsOriginal ? [] : [...new Set([code, first])].filter(other => other !== shop.original)
  return { code, offered: shop.offered, words, t: translatorOf(words, locale), locale, translations, shop }
}
