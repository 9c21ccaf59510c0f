import { type Expression, sql, type SqlBool } from 'kysely'
import { searchText } from '#server/domain/search/search-text'

// Every search box of the back office: each word that is typed has to be somewhere in the row, in any order.

export function searchWords(typed = ''): string[] {
  return searchText([typed]).split(/[\s,;]+/).filter(Boolean)
}

/** LIKE's wildcards are escaped, so the word is matched literally. */
export function contains(text: Expression<string>, word: string): Expression<SqlBool> {
  return sql`${text} like ${`%${word.replace(/[!%_]/g, '!$&')}%`} escape '!'`
}

/** A row's `search_text`. If other code left that empty, these columns are searched, but then accents must match. */
export function searchTextOr(...columns: string[]): Expression<string> {
  const joined = sql.join(columns.map(column => sql.ref(column)), sql` || ' ' || `)
  return sql`coalesce(nullif(search_text, ''), lower(${joined}))`
}

/** With no words, every row matches. */
export function hasAllWords(text: Expression<string>, typed: string | undefined): Expression<SqlBool> {
  return sql`(${sql.join([sql`1 = 1`, ...searchWords(typed).map(word => contains(text, word))], sql` and `)})`
}

/** `hasAllWords` for rows that are already in memory. */
export function filterByWords<Row>(rows: Row[], typed: string | undefined, wordsOf: (row: Row) => string[]): Row[] {
  const words = searchWords(typed)
  if (!words.length) return rows
  return rows.filter((row) => {
    const text = searchText(wordsOf(row))
    return words.every(word => text.includes(word))
  })
}
