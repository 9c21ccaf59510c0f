import type { Database } from '../../db/tables'
import { splitsOf } from './compounds'
import { ANYWHERE, EVERYWHERE, wholeWords, wordStarts } from './conditions'
import { type Condition, countUpTo } from './full-text'
import { knownWords, wordsNear } from './spelling'
import { asTyped, type TypedWord } from './words'

const MOST_CANDIDATES = 16
const COMMON = 100
const SLIP_ODDS = 20

/** There is one way to drop or swap a letter, and an alphabet of ways to hit a wrong one, so each of those is rarer. */
function odds(typed: string, word: string): number {
  const [typedLetters, letters] = [typed, word].map(text => Array.from(text).sort().join(''))
  return word.length > typed.length || letters === typedLetters ? SLIP_ODDS : 1
}

/**
 * The word most likely meant, among those that find something together with the rest of the query: the one with the
 * fewest typos, then by how likely the typo is and how common the word, above all in titles.
 */
async function likeliest(db: Database, typed: string, rest: Condition): Promise<string | undefined> {
  let best: { word: string, typos: number, score: number } | undefined
  for (const { word, typos } of (await wordsNear(db, typed)).slice(0, MOST_CANDIDATES)) {
    if (best && typos > best.typos) break
    const products = await countUpTo(db, [...rest, EVERYWHERE.map(field => ({ field, word, prefix: false }))], COMMON)
    if (!products) continue
    const titles = await countUpTo(db, [...rest, [{ field: 'title', word, prefix: false }]], COMMON)
    const score = (titles * COMMON + products) * odds(typed, word)
    if (score > (best?.score ?? 0)) best = { word, typos, score }
  }
  return best?.word
}

/** The two words of a compound, where some product has both, together with the rest of the query. */
async function takenApart(db: Database, typed: string, rest: Condition): Promise<TypedWord[] | undefined> {
  const splits = splitsOf(typed)
  const known = await knownWords(db, splits.flat())
  for (const parts of splits.filter(pair => pair.every(part => known.has(part)))) {
    if (await countUpTo(db, [...rest, ...wholeWords(parts.map(asTyped), EVERYWHERE)], 1)) return parts.map(asTyped)
  }
}

/** The words with each that the shop does not know replaced by one or two that it does. Null where that cannot be done. */
export async function correct(db: Database, words: TypedWord[]): Promise<TypedWord[] | null> {
  const unknown: TypedWord[] = []
  for (const typed of words) if (!await countUpTo(db, wordStarts([typed], ANYWHERE), 1)) unknown.push(typed)
  if (!unknown.length) return null

  const known = wordStarts(words.filter(typed => !unknown.includes(typed)), ANYWHERE)
  const mended = new Map<TypedWord, TypedWord[]>()
  for (const typed of unknown) {
    const rest = [...known, ...wholeWords([...mended.values()].flat(), EVERYWHERE)]
    const word = await likeliest(db, typed.word, rest)
    const meant = word ? [asTyped(word)] : await takenApart(db, typed.word, rest)
    if (!meant) return null
    mended.set(typed, meant)
  }
  return words.flatMap(typed => mended.get(typed) ?? typed)
}
