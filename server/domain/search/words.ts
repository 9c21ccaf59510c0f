import { fold } from '#shared/text'
import { spellOutUmlauts, withoutArticle } from './variations'

// Neither database's own tokeniser is used, because no two of them agree.

const UNSPACED = ['Han', 'Hiragana', 'Katakana', 'Hangul', 'Thai'].map(script => `\\p{scx=${script}}`).join('')
const UNSPACED_RUN = new RegExp(`([${UNSPACED}]+)`, 'u')
const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu
const COMPOUND = /[\p{L}\p{M}\p{N}]+(?:['’._/-][\p{L}\p{M}\p{N}]+)*/gu
/** Persian joins words with this unseen character, where English has a hyphen. */
const HALF_SPACE = '\u200c'
const LONGEST_WORD = 24
const PIECE = 3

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

/** The few characters from each position on, so that any substring is the start of a piece, or a chain of pieces. */
function piecesOf(run: string): string[] {
  const characters = Array.from(run)
  return characters.map((_, start) => characters.slice(start, start + PIECE).join(''))
}

/** The text folded, and again with its umlauts spelled out if it has any. */
function spellingsOf(text: string): string[] {
  const hyphenated = text.replaceAll(HALF_SPACE, '-')
  return [...new Set([hyphenated, spellOutUmlauts(hyphenated)])].map(fold)
}

/** Its words in each spelling, at full length. */
export function writtenWords(text: string): string[] {
  return [...new Set(spellingsOf(text).flatMap(split))]
}

/** What a text is found by. "T-shirt" gives t, shirt and tshirt. */
export function indexedWords(text: string): string[] {
  const words = spellingsOf(text).flatMap(folded => folded.match(COMPOUND) ?? []).flatMap((compound) => {
    const parts = split(compound)
    if (isUnspaced(compound)) return parts.flatMap(part => isUnspaced(part) ? piecesOf(part) : part)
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

/** The indexed words that must all be present for a typed word to be. */
export function partsOf(typed: TypedWord): TypedWord[] {
  if (!isUnspaced(typed.word)) return [typed]
  const pieces = piecesOf(typed.word)
  return pieces.slice(0, Math.max(1, pieces.length - PIECE + 1)).map(asTyped)
}
