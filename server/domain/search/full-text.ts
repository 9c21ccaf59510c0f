import { type RawBuilder, sql } from 'kysely'
import type { Database } from '../../db/tables'
import { isPostgres } from '../../db/transactions'
import { currentLanguage } from '../../language'

// The only file that knows how SQLite's FTS5 and PostgreSQL's text search differ. Both are used only to find which
// products have which tokens.

/** A token is its field's letter and then a word, so the index alone can tell a title from a description. */
export const FIELDS = { title: 't', details: 'd', tails: 'e', description: 'x' } as const
export type Field = keyof typeof FIELDS

export interface Term {
  field: Field
  word: string
  prefix: boolean
}

/** A product matches if it has at least one term of every group. */
export type Condition = Term[][]

export interface Entry {
  productId: number
  tokens: string[]
}

/** A translation's tokens begin with this, so that the German "Hut" is not found by an English search for a hut. */
export function languageMark(language: string): string {
  return `0${language.toLowerCase().replaceAll('-', '')}0`
}

/** A shopper's search looks in the translations that their pages show, and in the original. */
function matching(db: Database, condition: Condition): RawBuilder<unknown> {
  const [quote, star, or, and] = isPostgres(db) ? [`'`, ':*', ' | ', ' & '] : ['"', '*', ' OR ', ' AND ']
  const marks = ['', ...currentLanguage().translations.map(languageMark)]
  const write = ({ field, word, prefix }: Term): string[] =>
    marks.map(mark => quote + mark + FIELDS[field] + word + quote + (prefix ? star : ''))
  const query = condition.map(group => `(${group.flatMap(write).join(or)})`).join(and)
  return isPostgres(db)
    ? sql`select rowid from search_index where tokens @@ ${query}::tsquery`
    : sql`select rowid from search_index where search_index match ${query}`
}

/** In order of id. */
export async function findIds(db: Database, condition: Condition): Promise<number[]> {
  // One JSON value is several times faster to fetch than a row for each product.
  const list = isPostgres(db) ? sql`json_agg(rowid)::text` : sql`json_group_array(rowid)`
  const { rows } = await sql<{ ids: string | null }>`select ${list} as ids from (${matching(db, condition)}) as found`
    .execute(db)
  return (JSON.parse(rows[0]?.ids ?? '[]') as number[]).sort((a, b) => a - b)
}

export async function countUpTo(db: Database, condition: Condition, limit: number): Promise<number> {
  // With a LIMIT, PostgreSQL would scan the table and not use the index. `materialized` prevents that.
  const found = isPostgres(db) ? sql`materialized (${matching(db, condition)})` : sql`(${matching(db, condition)})`
  const { rows } = await sql<{ count: number }>`with found as ${found}
    select count(*) as count from (select 1 from found limit ${limit}) as few`.execute(db)
  return rows[0]?.count ?? 0
}

export async function removeEntries(trx: Database, productIds: number[]): Promise<void> {
  if (productIds.length) await sql`delete from search_index where rowid in (${sql.join(productIds)})`.execute(trx)
}

export async function addEntries(trx: Database, entries: Entry[]): Promise<void> {
  if (!entries.length) return
  const rows = entries.map(({ productId, tokens }) => isPostgres(trx)
    ? sql`(${productId}, array_to_tsvector(string_to_array(${tokens.join(' ')}, ' ')))`
    : sql`(${productId}, ${tokens.join(' ')})`)
  await sql`insert into search_index (rowid, tokens) values ${sql.join(rows)}`.execute(trx)
}
