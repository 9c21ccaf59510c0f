import { isRightToLeft } from '#shared/languages'
import { currentLanguage } from '../../language'
import { type Html, html } from './html'

// What a mail's language changes, apart from its words. Mail programs know no logical properties and load no fonts.

const LATIN_FONTS = {
  display: 'Fraunces,Georgia,serif',
  body: 'system-ui,-apple-system,Segoe UI,Roboto,Arial,sans-serif',
}

/** Without these, a mail program may draw Japanese with Chinese letter forms, or Arabic in a thin serif. */
const SCRIPT_FONTS: [RegExp, string][] = [
  [/^ja\b/, 'Hiragino Sans,Yu Gothic,Meiryo,Noto Sans JP,sans-serif'],
  [/^zh-(?:Hant|TW|HK)\b/, 'PingFang TC,Microsoft JhengHei,Noto Sans TC,sans-serif'],
  [/^zh\b/, 'PingFang SC,Microsoft YaHei,Noto Sans SC,sans-serif'],
  [/^(?:ar|fa|ur)\b/, 'Segoe UI,Tahoma,Geeza Pro,Noto Sans Arabic,sans-serif'],
]

const RIGHT_TO_LEFT_SCRIPT = /[\p{sc=Arabic}\p{sc=Hebrew}]/u

export interface Typography {
  lang: string
  dir: 'ltr' | 'rtl'
  /** The sides on which a line starts and ends. */
  start: 'left' | 'right'
  end: 'left' | 'right'
  fonts: { display: string, body: string }
}

export function currentTypography(): Typography {
  const lang = currentLanguage().words
  const font = SCRIPT_FONTS.find(([languages]) => languages.test(lang))?.[1]
  const fonts = font ? { display: font, body: font } : LATIN_FONTS
  return isRightToLeft(lang)
    ? { lang, fonts, dir: 'rtl', start: 'right', end: 'left' }
    : { lang, fonts, dir: 'ltr', start: 'left', end: 'right' }
}

/** Lets a user's text keep its own direction, where that may differ from the mail's. Some programs drop `<bdi>`. */
export function isolate(text: string): Html {
  const mayDiffer = currentTypography().dir === 'rtl' || RIGHT_TO_LEFT_SCRIPT.test(text)
  return mayDiffer ? html`<span dir="auto">${text}</span>` : html`${text}`
}

/** Joins those that are not blank. Japanese and Chinese have no space after their full stop. */
export function joinSentences(...sentences: string[]): string {
  return sentences.filter(Boolean).reduce((text, next) => text + (/^$|[。！？]$/.test(text) ? '' : ' ') + next, '')
}

export function languageHeaders(): Record<string, string> {
  const { words, offered } = currentLanguage()
  return offered.length ? { 'Content-Language': words } : {}
}
