import { fold } from '#shared/text'
import { spellOutUmlauts, withoutArticle } from './variations'

// Splits text into words. The databases' own tokenisers are not used, because they give different results.

const UNSPACED = ['Han', 'Hiragana', 'Katakana', 'Hangul', 'Thai'].map(script => `\\p{scx=${script}}`).join('')
const UNSPACED_RUN = new RegExp(`([${UNSPACED}]+)`, 'u')
const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu
const COMPOUND = /[\p{L}\p{M}\p{N}]+(?:['’._/-][\p{L}\p{M}\p{N}]+)*/gu
/** The zero-width non-joiner, which Persian uses where English has a hyphen. */
const HALF_SPACE = '\u200c'
const LONGEST_WORD = 24
const NGRAM_LENGTH = 3

export interface TypedWord {
  word: string
  /** With "ue" for "ü", and so on. For most words it is the same. */
  spelledOut: string
}

export function asTyped(word: string): TypedWord {
  return { word, spelledOut: word }
}

/** Whether it is in a script that does not mark where its words end, such as Chinese. */
export function isUnspaced(word: string): boolean {
  return UNSPACED_RUN.test(word)
}

function split(folded: string): string[] {
  const words = folded.match(WORD) ?? []
  return isUnspaced(folded) ? words.flatMap(word => word.split(UNSPACED_RUN)).filter(Boolean) : words
}

export function clip(word: string): string {
  return word.length > LONGEST_WORD ? Array.from(word).slice(0, LONGEST_WORD).join('') : word
}

/**
 * The n-grams of a text: a few characters from each position. Any substring is the start of one, or a chain of them.
 */
function ngramsOf(run: string): string[] {
  const characters = Array.from(run)
  return characters.map((_, start) => characters.slice(start, start + NGRAM_LENGTH).join(''))
}

/** The text without case and accents. If it has umlauts, also a second spelling with "ue" for "ü", and so on. */
function spellingsOf(text: string): string[] {
  const hyphenated = text.replaceAll(HALF_SPACE, '-')
  return [...new Set([hyphenated, spellOutUmlauts(hyphenated)])].map(fold)
}

/** The words of a text in each spelling, not shortened. */
export function writtenWords(text: string): string[] {
  return [...new Set(spellingsOf(text).flatMap(split))]
}

/** The words to index for a text. "T-shirt" gives t, shirt and tshirt. */
export function indexedWords(text: string): string[] {
  const words = spellingsOf(text).flatMap(folded => folded.match(COMPOUND) ?? []).flatMap((compound) => {
    const parts = split(compound)
    if (isUnspaced(compound)) return parts.flatMap(part => isUnspaced(part) ? ngramsOf(part) : part)
    return parts.length > 1 ? [...parts, parts.join('')] : parts
  })
  const found = new Set(words)
  for (const word of found) found.add(withoutArticle(word))
  return [...found].map(clip)
}

/** Only letters and digits are left, so nothing that a shopper types can act as an operator. */
export function typedWords(text: string): TypedWord[] {
  const wordsIn = (spelling: string): string[] => split(fold(spelling).replace(/['’]/g, '')).map(clip)
  const spelledOut = wordsIn(spellOutUmlauts(text))
  return [...new Map(wordsIn(text).map((word, at) => [word, { word, spelledOut: spelledOut[at] ?? word }])).values()]
}

/** The indexed words that a product must all have to match a typed word. */
export function partsOf(typed: TypedWord): TypedWord[] {
  if (!isUnspaced(typed.word)) return [typed]
  const ngrams = ngramsOf(typed.word)
  return ngrams.slice(0, Math.max(1, ngrams.length - NGRAM_LENGTH + 1)).map(asTyped)
}
