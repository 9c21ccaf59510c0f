import { type Expression, sql, type SqlBool } from 'kysely'
import { searchText } from '../search/search-text'

// Every search box of the back office: each word that is typed has to be somewhere in the row, in any order.

export function searchWords(typed = ''): string[] {
  return searchText([typed]).split(/[\s,;]+/).filter(Boolean)
}

/** The word is never a pattern. */
export function contains(text: Expression<string>, word: string): Expression<SqlBool> {
  return sql`${text} like ${`%${word.replace(/[!%_]/g, '!$&')}%`} escape '!'`
}

export function hasWord(word: string): Expression<SqlBool> {
  return contains(sql.ref('search_text'), word)
}

/** For a table with a `search_text` column. With no words it holds for every row. */
export function hasAllWords(typed: string | undefined, has = hasWord): Expression<SqlBool> {
  return sql`(${sql.join([sql`1 = 1`, ...searchWords(typed).map(has)], sql` and `)})`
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
