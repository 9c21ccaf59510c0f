import type { Database } from '../../db/tables'
import { isUnmistakable } from './compounds'
import { ALL_FIELDS, WORD_FIELDS, wholeWords, wordStarts } from './conditions'
import { correct } from './correction'
import { type Condition, countUpTo, findIds } from './full-text'
import { type TypedWord, typedWords } from './words'

const MAX_WORDS = 12

export interface SearchResult {
  /** The ids of all public products that match, best first. */
  ids: number[]
  /** The words that were searched for instead, if a typo was corrected. */
  corrected: string | null
}

/** The kinds of match, best first. The two databases score differently, so their own scores are not used. */
function ranksFor(words: TypedWord[]): Condition[] {
  const inTitle = wordStarts(words, ['title'])
  const partlyInTitle = inTitle.length > 1 ? [[inTitle.flat()]] : []
  return [wholeWords(words, ['title']), inTitle, ...partlyInTitle, wordStarts(words, ['title', 'details'])]
}

/** Whether any word occurs inside a compound word. For most searches none does, which saves two queries. */
async function isInCompound(db: Database, words: TypedWord[]): Promise<boolean> {
  const inTails = wordStarts(words, ['tails']).flat()
  return inTails.length > 0 && await countUpTo(db, [inTails], 1) > 0
}

/**
 * Ranks a "Teekanne" above a product that only mentions "Kanne" in its description. Short words are not looked for in
 * compounds here, since a "bearing" is not a "ring".
 */
function strongCompoundMatch(words: TypedWord[]): Condition {
  return words.flatMap(typed =>
    wordStarts([typed], isUnmistakable(typed.word) ? ['title', 'details', 'tails'] : ['title', 'details']))
}

async function rankedIds(db: Database, words: TypedWord[]): Promise<number[]> {
  const [found, inCompound] = await Promise.all([findIds(db, wordStarts(words, WORD_FIELDS)), isInCompound(db, words)])
  const unranked = new Set(found)
  const ranked: number[] = []
  for (const rank of ranksFor(words)) {
    if (!unranked.size) break
    for (const id of await findIds(db, rank)) if (unranked.delete(id)) ranked.push(id)
  }
  if (!inCompound) return [...ranked, ...unranked]

  const [named, anywhere] = await Promise.all([
    findIds(db, strongCompoundMatch(words)),
    findIds(db, wordStarts(words, ALL_FIELDS)),
  ])
  return [...new Set([...ranked, ...named, ...unranked, ...anywhere])]
}

/** Finds the products that have every word of the text. Only a search that finds nothing is corrected. */
export async function searchProducts(db: Database, text: string): Promise<SearchResult> {
  const words = typedWords(text).slice(0, MAX_WORDS)
  if (!words.length) return { ids: [], corrected: null }

  const ids = await rankedIds(db, words)
  const correctedWords = ids.length ? null : await correct(db, words)
  if (!correctedWords) return { ids, corrected: null }
  return { ids: await rankedIds(db, correctedWords), corrected: correctedWords.map(({ word }) => word).join(' ') }
}
