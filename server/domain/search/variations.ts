// Other ways to write the same word, beyond those that `fold` makes alike.

const ENDINGS: [singular: string, plural: string][] = [
  ['y', 'ies'], ['f', 'ves'], ['fe', 'ves'], ['man', 'men'], ['foot', 'feet'], ['child', 'children'],
  ['s', 'ses'], ['x', 'xes'], ['z', 'zes'], ['ch', 'ches'], ['sh', 'shes'], ['o', 'oes'], ['', 's'],
]

const SPELLED_OUT: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' }

/**
 * Arabic "the", alone or joined to "and", "with", "like", "so" or "for". It counts only if enough letters follow it.
 */
const ARABIC_ARTICLE = /^(?:ال(?=..)|(?:[وبكف]ال|لل)(?=...))/

/** Turns "ü" into "ue", and so on. Never the reverse: the "ue" of "blue" is not an umlaut. */
export function spellOutUmlauts(text: string): string {
  return text.normalize('NFC').replace(/[äöüøå]/gi, letter => SPELLED_OUT[letter.toLowerCase()] ?? letter)
}

/** Arabic writes its article as part of the word. */
export function withoutArticle(word: string): string {
  return word.replace(ARABIC_ARTICLE, '')
}

/**
 * The word and its possible English singular or plural, or its Arabic form without the article. A wrong guess just
 * matches nothing.
 */
export function formsOf(word: string): string[] {
  if (!/^[a-z]{3,}$/.test(word)) return [...new Set([word, withoutArticle(word)])]
  const forms = ENDINGS.flatMap(([singular, plural]) => [
    word.endsWith(singular) ? word.slice(0, word.length - singular.length) + plural : '',
    word.endsWith(plural) && !word.endsWith('ss') ? word.slice(0, -plural.length) + singular : '',
  ])
  return [word, ...forms.filter(form => form.length >= 3)]
}
