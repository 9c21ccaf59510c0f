import type { Database } from '../server/db/tables'
import { searchProducts } from '../server/domain/search/search'
import { fold } from '../shared/text'
import { type Dice, seededDice } from './dice'

const QUERIES = 100
const FIRST = 5
const LETTERS = 'abcdefghijklmnopqrstuvwxyz'

export interface Miss {
  word: string
  typed: string
  corrected: string | null
}

/** Drops, adds, changes or swaps a letter, anywhere in the word. */
function mistype(word: string, roll: Dice): string {
  const at = roll(word.length)
  const [before, here, after] = [word.slice(0, at), word.charAt(at), word.slice(at + 1)]
  const letter = LETTERS.charAt(roll(LETTERS.length))
  const endings = [after, letter + here + after, letter + after, after.charAt(0) + here + after.slice(1)]
  const typed = before + (endings[roll(endings.length)] ?? '')
  return typed === word ? mistype(word, roll) : typed
}

/**
 * Searches for 100 mistyped title words of four letters or more. A miss has no right title in the first five results.
 */
export async function missedTypos(db: Database, seed: number): Promise<Miss[]> {
  const rows = await db.selectFrom('listings').select(['product_id', 'title']).orderBy('product_id').execute()
  const wordsOf = new Map(rows.map(row => [row.product_id, fold(row.title).split(/[^\p{L}\p{N}]+/u)]))
  const words = [...new Set([...wordsOf.values()].flat())].filter(word => /^[a-z]{4,}$/.test(word))
  if (!words.length) throw new Error('No public product has a title word of four Latin letters or more.')

  const roll = seededDice(seed)
  const misses: Miss[] = []
  for (let count = 0; count < QUERIES; count++) {
    const word = words[roll(words.length)] ?? ''
    const typed = mistype(word, roll)
    const { ids, corrected } = await searchProducts(db, typed)
    if (!ids.slice(0, FIRST).some(id => wordsOf.get(id)?.includes(word))) misses.push({ word, typed, corrected })
  }
  return misses
}
