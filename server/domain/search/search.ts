import type { Database } from '../../db/tables'
import { isUnmistakable } from './compounds'
import { ANYWHERE, EVERYWHERE, wholeWords, wordStarts } from './conditions'
import { correct } from './correction'
import { type Condition, countUpTo, findIds } from './full-text'
import { type TypedWord, typedWords } from './words'

const MOST_WORDS = 12

export interface SearchResult {
  /** Of every public product that matches, best first. */
  ids: number[]
  /** The words that were searched for instead, where a typo was mended. */
  corrected: string | null
}

/** From the best kind of match down. The databases' own scores differ, so neither is used. */
function ranksFor(words: TypedWord[]): Condition[] {
  const inTitle = wordStarts(words, ['title'])
  const partlyInTitle = inTitle.length > 1 ? [[inTitle.flat()]] : []
  return [wholeWords(words, ['title']), inTitle, ...partlyInTitle, wordStarts(words, ['title', 'details'])]
}

/** Whether some word is inside a compound. Most searches have none, and are spared two queries. */
async function isInCompound(db: Database, words: TypedWord[]): Promise<boolean> {
  const inTails = wordStarts(words, ['tails']).flat()
  return inTails.length > 0 && await countUpTo(db, [inTails], 1) > 0
}

/** A Teekanne is a Kanne, more surely than what only mentions one. But a bearing is no ring, so short words do not count. */
function surelyNamed(words: TypedWord[]): Condition {
  return words.flatMap(typed => wordStarts([typed], isUnmistakable(typed.word) ? ['title', 'details', 'tails'] : ['title', 'details']))
}

async function rankedIds(db: Database, words: TypedWord[]): Promise<number[]> {
  const [found, inCompound] = await Promise.all([findIds(db, wordStarts(words, EVERYWHERE)), isInCompound(db, words)])
  const unranked = new Set(found)
  const ranked: number[] = []
  for (const rank of ranksFor(words)) {
    if (!unranked.size) break
    for (const id of await findIds(db, rank)) if (unranked.delete(id)) ranked.push(id)
  }
  if (!inCompound) return [...ranked, ...unranked]

  const [named, anywhere] = await Promise.all([findIds(db, surelyNamed(words)), findIds(db, wordStarts(words, ANYWHERE))])
  return [...new Set([...ranked, ...named, ...unranked, ...anywhere])]
}

/** Finds the products that have every word of the text. Only a search that finds nothing is corrected. */
export async function searchProducts(db: Database, text: string): Promise<SearchResult> {
  const words = typedWords(text).slice(0, MOST_WORDS)
  if (!words.length) return { ids: [], corrected: null }

  const ids = await rankedIds(db, words)
  const mended = ids.length ? null : await correct(db, words)
  if (!mended) return { ids, corrected: null }
  return { ids: await rankedIds(db, mended), corrected: mended.map(({ word }) => word).join(' ') }
}
