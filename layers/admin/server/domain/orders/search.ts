import { type Expression, type RawBuilder, sql, type SqlBool } from 'kysely'
import type { Database } from '#server/db/tables'
import type { Search } from '../large-search'
import { contains, searchTextOr, searchWords } from '../search'

/** The expression that migration 024 indexes. Digits match any part of an order's number, since it is in the text. */
const TEXT = sql<string>`cast(number as text) || ' ' || ${searchTextOr('email')}`
const ONE_NUMBER = /^#\d{1,15}$/
/** A shorter word has no trigram. A longer one, or one with a control character, is no phrase for the index. */
const HAS_TRIGRAMS = /^\P{Cc}{3,64}$/u

/** How many of the newest orders stand for all, in the guess at how common the words are. */
const SAMPLE = 1000
/** The index costs about 45 ns for each trigram of a match. Looking up the match's row costs this many times that. */
const LOOK_UP_COST = 40
/** In the same unit, for each order in the shop. A scan costs 5, but unlike the index it gives way to shoppers. */
const MAX_COST = 3

export function orderWords(typed: string | undefined): string[] {
  return searchWords(typed?.replace(/#\s+/g, '#'))
}

/** `#1001` matches that order, or an address with `#1001`. */
function hasWord(word: string): Expression<SqlBool> {
  const inText = contains(TEXT, word)
  return ONE_NUMBER.test(word) ? sql`(number = ${Number(word.slice(1))} or ${inText})` : inText
}

/** Takes at least one word. */
export function orderHasWords(words: string[]): RawBuilder<SqlBool> {
  return sql`(${sql.join(words.map(hasWord), sql` and `)})`
}

/** Text that every match of the word has, for the trigram index to find. */
function phraseOf(word: string): string {
  return ONE_NUMBER.test(word) ? String(Number(word.slice(1))) : word
}

async function shareOfOrdersWith(db: Database, phrases: string[]): Promise<number> {
  const newest = sql`select ${TEXT} as text from orders indexed by orders_text order by number desc limit ${SAMPLE}`
  const hasAll = sql.join(phrases.map(phrase => contains(sql.ref('text'), phrase)), sql` and `)
  const { rows } = await sql<{ count: number }>`select count(*) as count from (${newest}) where ${hasAll}`.execute(db)
  return (rows[0]?.count ?? 0) / SAMPLE
}

/**
 * For SQLite: the query for the numbers of the orders that match. The trigram index costs time for each match, so it is
 * for all but the commonest words. Those, and the shortest, are read from `orders_text`, a sixth of the table's size.
 */
export async function planSearch(db: Database, words: string[], status?: string): Promise<Search> {
  const isMatch = status ? sql`status = ${status} and ${orderHasWords(words)}` : orderHasWords(words)
  const scan: Search = {
    matches: sql`select number as id from orders indexed by orders_text where ${isMatch}`,
    scans: 'orders',
  }
  const phrases = words.map(phraseOf).filter(phrase => HAS_TRIGRAMS.test(phrase))
  if (!phrases.length) return scan

  const needsRow = Boolean(status) || words.some(word => !phrases.includes(word))
  const cost = phrases.reduce((all, phrase) => all + phrase.length - 2, needsRow ? LOOK_UP_COST : 0)
  if (await shareOfOrdersWith(db, phrases) * cost > MAX_COST) return scan

  const query = phrases.map(phrase => `"${phrase.replaceAll('"', '""')}"`).join(' ')
  // A cross join keeps SQLite from starting with the orders.
  const check = sql`cross join orders indexed by orders_text on number = search_orders.rowid and ${isMatch}`
  const matches = sql`select search_orders.rowid as id from search_orders ${needsRow ? check : sql``}
    where search_orders match ${query}`
  return { matches, scans: null }
}
