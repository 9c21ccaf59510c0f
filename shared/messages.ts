import { isRightToLeft, SOURCE_LANGUAGE } from './languages'
import { formatMessage, type MessageStyle, type MessageValues } from './message-format'
import { formatNumber } from './numbers'

/**
 * Gives English text in one language, or as it is if that has no translation. Without `values` the text is not read as
 * ICU, so any text is safe to pass. The value `context` tells apart two meanings of the same English.
 */
export type Translate = (english: string, values?: MessageValues) => string

/** Translations by `messageId`. */
export type Catalog = Record<string, string>

/** Marks text that is written down now, such as in a table or a schema, and passed to `t` later. */
export function msg(english: string): string {
  return english
}

/** A short hash (FNV-1a), so that a browser does not download each English text a second time as a key. */
export function messageId(english: string, context: string | number = ''): string {
  let hash = 0x811c9dc5
  for (const letter of `${context}\n${english}`) hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193)
  return (hash >>> 0).toString(36)
}

// Cached, since each page on the server makes a translator, and creating the rules is slow.
const pluralRules = new Map<string, Intl.PluralRules>()

function styleOf(locale: string): MessageStyle {
  const rules = pluralRules.get(locale) ?? new Intl.PluralRules(locale)
  pluralRules.set(locale, rules)
  return {
    pluralOf: count => rules.select(count),
    count: count => formatNumber(count, locale),
    // Isolated, so that a Latin name or a price does not reorder the Arabic around it.
    text: isRightToLeft(locale) ? text => `\u2068${text}\u2069` : text => text,
  }
}

const ENGLISH_STYLE: MessageStyle = { ...styleOf(SOURCE_LANGUAGE), count: String }

/** One translator serves one language for good, so requests can share it. */
export function createTranslate(locale: string, catalog: Catalog): Translate {
  const style = styleOf(locale)
  const isEmpty = !Object.keys(catalog).length
  return (english, values) => {
    const translated = isEmpty ? undefined : catalog[messageId(english, values?.context)]
    if (!values) return translated ?? english
    return formatMessage(translated ?? english, values, translated ? style : ENGLISH_STYLE)
  }
}

/** For a caller that has no language, such as the `bodega` command. */
export const inEnglish: Translate = createTranslate(SOURCE_LANGUAGE, {})
