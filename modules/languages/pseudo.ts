import type { Entry } from '../../scripts/messages/po'
import type { Entries } from './catalogs'

/** The tag that Android and Chrome use for accented English. */
export const PSEUDO_LANGUAGE = 'en-XA'

const ACCENTED = Array.from('áƀçðéƒĝĥíĵķĺɱñóþǫŕšţúṽŵẋýž')

function accent(letter: string): string {
  return ACCENTED[letter.toLowerCase().charCodeAt(0) - 97] ?? letter
}

/** "Your cart" as "ýóúŕ çáŕţ". No plain letter is left, so text that was not translated stands out. */
export function toPseudo(english: string): string {
  // Braces alternate: the first opens a placeholder, plural or select, and one inside that opens a branch's text.
  let depth = 0
  return english.replace(/[{}]|<\/?\w+>|[a-z]/gi, (token) => {
    if (token === '{') depth++
    if (token === '}') depth--
    return depth % 2 || token.length > 1 ? token : accent(token)
  })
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
