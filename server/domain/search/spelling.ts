import { sql } from 'kysely'
import { batches } from '../../db/batches'
import type { Database } from '../../db/tables'
import { isUnspaced } from './words'

// Finds words close to a typo. After two typos, at least four of a word's first six letters are still there, in order.
// Each word is stored under every such set of four, so a search takes a few look-ups for any vocabulary size.
const HEAD_LENGTH = 6
const KEY_LENGTH = 4

export interface NearWord {
  word: string
  typos: number
}

/** Numbers and codes are never corrected: a SKU with one other character is another product. */
function isCorrectable(word: string): boolean {
  return /^[\p{L}\p{M}]{3,}$/u.test(word) && !isUnspaced(word)
}

function combinations(letters: string[], count: number): string[] {
  if (!count) return ['']
  return letters.flatMap((letter, at) => combinations(letters.slice(at + 1), count - 1).map(rest => letter + rest))
}

function keysOf(word: string): string[] {
  const head = Array.from(word).slice(0, HEAD_LENGTH)
  const keys = head.length > KEY_LENGTH
    ? combinations(head, KEY_LENGTH)
    : [word, ...combinations(head, head.length - 1)]
  return [...new Set(keys)]
}

/** A typo is a letter added, dropped or changed, or two neighbours swapped. */
export function typosBetween(a: string, b: string): number {
  let twoBack: number[] = []
  let last = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      row.push(Math.min(
        (last[j] ?? Infinity) + 1,
        (row[j - 1] ?? Infinity) + 1,
        (last[j - 1] ?? Infinity) + Number(a[i - 1] !== b[j - 1]),
        swapped ? (twoBack[j - 2] ?? Infinity) + 1 : Infinity,
      ))
    }
    twoBack = last
    last = row
  }
  return last[b.length] ?? Infinity
}

/** Adds words to the spelling dictionary. They are never removed, so check the index before you suggest one. */
export async function learnWords(trx: Database, words: Set<string>): Promise<void> {
  for (const batch of batches([...words].filter(isCorrectable))) {
    const learned = await trx.insertInto('search_words').values(batch.map(word => ({ word })))
      .onConflict(conflict => conflict.doNothing()).returning('word').execute()
    for (const rows of batches(learned.flatMap(({ word }) => keysOf(word).map(key => ({ key, word }))))) {
      await trx.insertInto('search_spellings').values(rows).execute()
    }
  }
}

export async function knownWords(db: Database, words: string[]): Promise<Set<string>> {
  const rows = words.length
    ? await db.selectFrom('search_words').select('word').where('word', 'in', words).execute()
    : []
  return new Set(rows.map(row => row.word))
}

/** The other words within one typo, or two for a longer word. Nearest first. */
export async function wordsNear(db: Database, typed: string): Promise<NearWord[]> {
  if (!isCorrectable(typed)) return []
  const allowed = typed.length < HEAD_LENGTH ? 1 : 2
  const rows = await db.selectFrom('search_spellings').select('word').distinct().where('key', 'in', keysOf(typed))
    .where(sql`abs(length(word) - ${typed.length})`, '<=', allowed).orderBy('word').execute()
  return rows.map(({ word }) => ({ word, typos: typosBetween(typed, word) }))
    .filter(({ typos }) => typos > 0 && typos <= allowed)
    .sort((a, b) => a.typos - b.typos)
}
