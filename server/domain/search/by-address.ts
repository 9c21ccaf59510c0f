import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Database } from '../../db/tables'
import { type AddressWord, addressWords } from './address-words'
import { wholeWords, wordStarts } from './conditions'
import { findIds } from './full-text'

/** A shorter word begins too many others: "old" would find "Oldenburg". */
const SHORTEST_PREFIX = 5
const TITLE_POINTS = 3

interface Matches {
  /** Both in order of id. */
  inTitle: number[]
  inDetails: number[]
  weight: number
}

async function matchesOf(db: Database, { typed, inLastPart }: AddressWord): Promise<Matches> {
  const inTitle = await findIds(db, typed.word.length < SHORTEST_PREFIX
    ? wholeWords([typed], ['title'])
    : wordStarts([typed], ['title', 'tails']))
  return { inTitle, inDetails: await findIds(db, wholeWords([typed], ['details'])), weight: inLastPart ? 1 : 0.5 }
}

/**
 * By product id. A word in the title counts most. Of two words, the rarer counts a little more. It is an array and not
 * a Map, which is several times slower for a word such as "small" that may match the whole catalogue.
 */
function scoresOf(words: Matches[]): Float64Array {
  const highestId = Math.max(0, ...words.flatMap(word => [word.inTitle.at(-1) ?? 0, word.inDetails.at(-1) ?? 0]))
  const scores = new Float64Array(highestId + 1)
  for (const { inTitle, inDetails, weight } of words) {
    const before = scores.slice()
    const titlePoints = TITLE_POINTS + 0.1 / (inTitle.length + inDetails.length)
    for (const id of inDetails) scores[id] = (before[id] ?? 0) + weight
    for (const id of inTitle) scores[id] = (before[id] ?? 0) + weight * titlePoints
  }
  return scores
}

/** Without sorting them all. Of equal scores, the product that an earlier word found comes first. */
function bestOf(words: Matches[], limit: number): number[] {
  const scores = scoresOf(words)
  let best: { id: number, score: number }[] = []
  for (const ids of words.flatMap(({ inDetails, inTitle }) => [inDetails, inTitle])) {
    for (const id of ids) {
      const score = scores[id] ?? 0
      if (score <= (best[limit - 1]?.score ?? 0) || best.some(other => other.id === id)) continue
      best = [...best, { id, score }].sort((a, b) => b.score - a.score).slice(0, limit)
    }
  }
  return best.map(({ id }) => id)
}

/**
 * The ids of the public products that best match the words of a path. Unlike in a search, one word is enough, since an
 * old address often has words that the product no longer has. So descriptions are left out, and no typo is corrected:
 * either would find something for nearly any address.
 */
export async function searchByAddress(db: Database, path: string, limit: number): Promise<number[]> {
  const words: Matches[] = []
  for (const word of addressWords(path)) {
    words.push(await matchesOf(db, word))
    // In a large shop a common word takes a while, and a crawler's 404s must not hold up shoppers.
    await nextTurn()
  }
  return bestOf(words, limit)
}
