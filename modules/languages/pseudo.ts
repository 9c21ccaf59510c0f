import type { Entry } from '../../scripts/messages/po'
import type { Entries } from './catalogs'

/** The tag that Android and Chrome use for accented English. */
export const PSEUDO_LANGUAGE = 'en-XA'

const ACCENTED = Array.from('áƀçðéƒĝĥíĵķĺɱñóþǫŕšţúṽŵẋýž')
/** A placeholder, the start of a plural or select, a branch's name, or a tag. */
const SYNTAX = /(\{\w+\}|\{\w+, \w+,|(?<=[,}] )[=\w]+ (?=\{)|<\/?\w+>)/

function accent(text: string): string {
  return text.replace(/[a-z]/gi, letter => ACCENTED[letter.toLowerCase().charCodeAt(0) - 97] ?? letter)
}

/** "Your cart" as "ýóúŕ çáŕţ". No plain letter is left, so text that was not translated stands out. */
export function toPseudo(english: string): string {
  // Outside a plural or select, a word before a placeholder is not the name of a branch.
  const syntax = /\{\w+, /.test(english) ? SYNTAX : /(\{\w+\}|<\/?\w+>)/
  return english.split(syntax).map((part, index) => index % 2 ? part : accent(part)).join('')
}

/** A language that has every message of the others. */
export function pseudoEntries(entries: Entries): Entries[string] {
  const translate = (entry: Entry): Entry => ({ ...entry, translation: toPseudo(entry.english), isFuzzy: false })
  const all = Object.values(entries)
  return {
    shop: all.flatMap(({ shop }) => shop).map(translate),
    admin: all.flatMap(({ admin }) => admin ?? []).map(translate),
  }
}
