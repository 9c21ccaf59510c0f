import type { Database } from '../../db/tables'
import { splitsOf } from './compounds'
import { ALL_FIELDS, WORD_FIELDS, wholeWords, wordStarts } from './conditions'
import { type Condition, countUpTo } from './full-text'
import { knownWords, wordsNear } from './spelling'
import { asTyped, type TypedWord } from './words'

const MAX_CANDIDATES = 16
const MAX_COUNT = 100
const LIKELY_TYPO_WEIGHT = 20

/**
 * How likely a typo is. Dropping or swapping a letter can happen in one way, but a wrong letter can be any of the
 * alphabet, so each wrong letter is less likely.
 */
function typoWeight(typed: string, word: string): number {
  const [typedLetters, letters] = [typed, word].map(text => Array.from(text).sort().join(''))
  return word.length > typed.length || letters === typedLetters ? LIKELY_TYPO_WEIGHT : 1
}

/**
 * The word that the shopper most likely meant, among those that find products with the rest of the query. Fewest typos
 * wins. Ties go by how likely the typo is and how common the word is, mainly in titles.
 */
async function likeliestWord(db: Database, typed: string, rest: Condition): Promise<string | undefined> {
  let best: { word: string, typos: number, score: number } | undefined
  for (const { word, typos } of (await wordsNear(db, typed)).slice(0, MAX_CANDIDATES)) {
    if (best && typos > best.typos) break
    const inAnyField = WORD_FIELDS.map(field => ({ field, word, prefix: false }))
    const products = await countUpTo(db, [...rest, inAnyField], MAX_COUNT)
    if (!products) continue
    const titles = await countUpTo(db, [...rest, [{ field: 'title', word, prefix: false }]], MAX_COUNT)
    const score = (titles * MAX_COUNT + products) * typoWeight(typed, word)
    if (score > (best?.score ?? 0)) best = { word, typos, score }
  }
  return best?.word
}

/** Splits a compound into two words, if some product matches both and the rest of the query. */
async function splitCompound(db: Database, typed: string, rest: Condition): Promise<TypedWord[] | undefined> {
  const splits = splitsOf(typed)
  const known = await knownWords(db, splits.flat())
  for (const parts of splits.filter(pair => pair.every(part => known.has(part)))) {
    if (await countUpTo(db, [...rest, ...wholeWords(parts.map(asTyped), WORD_FIELDS)], 1)) return parts.map(asTyped)
  }
}

/** Replaces each word that is not in the index by one or two that are. Null if that is not possible. */
export async function correct(db: Database, words: TypedWord[]): Promise<TypedWord[] | null> {
  const unknown: TypedWord[] = []
  for (const typed of words) if (!await countUpTo(db, wordStarts([typed], ALL_FIELDS), 1)) unknown.push(typed)
  if (!unknown.length) return null

  const known = wordStarts(words.filter(typed => !unknown.includes(typed)), ALL_FIELDS)
  const corrections = new Map<TypedWord, TypedWord[]>()
  for (const typed of unknown) {
    const rest = [...known, ...wholeWords([...corrections.values()].flat(), WORD_FIELDS)]
    const word = await likeliestWord(db, typed.word, rest)
    const meant = word ? [asTyped(word)] : await splitCompound(db, typed.word, rest)
    if (!meant) return null
    corrections.set(typed, meant)
  }
  return words.flatMap(typed => corrections.get(typed) ?? typed)
}
