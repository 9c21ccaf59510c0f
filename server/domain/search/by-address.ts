import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Database } from '../../db/tables'
import { addressWords } from './address-words'
import { wholeWords, wordStarts } from './conditions'
import { findIds } from './full-text'
import type { TypedWord } from './words'

/** A shorter word begins too many others: "old" would find "Oldenburg". */
const SHORTEST_PREFIX = 5
const TITLE_POINTS = 3

/** A word in the title counts most. Of two words, the rarer counts a little more. */
async function pointsFor(db: Database, typed: TypedWord): Promise<Map<number, number>> {
  const inTitle = await findIds(db, typed.word.length < SHORTEST_PREFIX
    ? wholeWords([typed], ['title'])
    : wordStarts([typed], ['title', 'tails']))
  const inDetails = await findIds(db, wholeWords([typed], ['details']))
  const points = new Map<number, number>()
  for (const id of inDetails) points.set(id, 1)
  for (const id of inTitle) points.set(id, TITLE_POINTS + 0.1 / (inTitle.length + inDetails.length))
  return points
}

/** Without sorting them all, since a word such as "small" may match the whole catalogue. */
function bestOf(scores: Map<number, number>, limit: number): number[] {
  let best: { id: number, score: number }[] = []
  for (const [id, score] of scores) {
    if (score <= (best[limit - 1]?.score ?? 0)) continue
    best = [...best, { id, score }].sort((a, b) => b.score - a.score).slice(0, limit)
  }
  return best.map(({ id }) => id)
}

/**
 * The ids of the public products that best match the words of a path. Unlike in a search, one word is enough, since an
 * old address often has words that the product no longer has. So descriptions are left out, and no typo is corrected:
 * either would find something for nearly any address.
 */
export async function searchByAddress(db: Database, path: string, limit: number): Promise<number[]> {
  const scores = new Map<number, number>()
  for (const { typed, inLastPart } of addressWords(path)) {
    for (const [id, points] of await pointsFor(db, typed)) {
      scores.set(id, (scores.get(id) ?? 0) + (inLastPart ? points : points / 2))
    }
    // In a large shop a common word takes a while, and a crawler's 404s must not hold up shoppers.
    await nextTurn()
  }
  return bestOf(scores, limit)
}
