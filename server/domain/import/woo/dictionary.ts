import { normalizeHeader } from '../columns'

/** Longer text is no header and no keyword, and would be slow to normalise. */
const MAX_WORD_LENGTH = 100

function keyOf(word: string): string {
  return normalizeHeader(word.replaceAll('#', '0')).replace(/\d+/g, '#')
}

/**
 * Makes a function that gives a word's English. `words` has the spellings of each English word, separated by `|`.
 * A # in them stands for any number.
 */
export function dictionaryOf(words: Record<string, string>): (word: string) => string | undefined {
  const englishByKey = new Map(Object.entries(words).flatMap(([english, spellings]) =>
    [english, ...spellings.split('|')].map(spelling => [keyOf(spelling), english])))
  return (word) => {
    if (word.length > MAX_WORD_LENGTH) return undefined
    return englishByKey.get(keyOf(word))?.replace('#', () => /\d+/.exec(normalizeHeader(word))?.[0] ?? '')
  }
}
