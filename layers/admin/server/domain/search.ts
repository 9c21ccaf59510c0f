import { type Expression, sql, type SqlBool } from 'kysely'
import { searchText } from '#server/domain/search/search-text'

// Every search box of the back office: each word that is typed has to be somewhere in the row, in any order.

function searchWords(typed = ''): string[] {
  return searchText([typed]).split(/[\s,;]+/).filter(Boolean)
}

/** The word is never a pattern. */
export function contains(text: Expression<string>, word: string): Expression<SqlBool> {
  return sql`${text} like ${`%${word.replace(/[!%_]/g, '!$&')}%`} escape '!'`
}

/** A row's `search_text`. One that other code has inserted without it is still found by these columns, though with their accents. */
export function searchTextOr(...columns: string[]): Expression<string> {
  return sql`coalesce(nullif(search_text, ''), lower(${sql.join(columns.map(column => sql.ref(column)), sql` || ' ' || `)}))`
}

/** With no words it holds for every row. */
export function hasAllWords(text: Expression<string>, typed: string | undefined, has = contains): Expression<SqlBool> {
  return sql`(${sql.join([sql`1 = 1`, ...searchWords(typed).map(word => has(text, word))], sql` and `)})`
}

/** The same for rows that are read already. */
export function keepMatching<Row>(rows: Row[], typed: string | undefined, wordsOf: (row: Row) => string[]): Row[] {
  const words = searchWords(typed)
  if (!words.length) return rows
  return rows.filter((row) => {
    const text = searchText(wordsOf(row))
    return words.every(word => text.includes(word))
  })
}
