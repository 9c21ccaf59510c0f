import { createHash } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import type { Database } from '#server/db/tables'
import { normalizeHeader } from '#server/domain/import/columns'
import { readSetting, writeSetting } from '#server/domain/settings/stored-settings'
import type { ColumnMatch, FileColumn } from '#shared/catalog-import'

const MOST_REMEMBERED = 50

/** The same for two files with the same headers, in any order, case or punctuation. */
function layoutOf(columns: FileColumn[]): string {
  const names = columns.map(column => normalizeHeader(column.header)).filter(Boolean).sort()
  return createHash('sha256').update(JSON.stringify(names)).digest('base64url')
}

/** Returns a function that gives the match that the merchant last made for a file with these columns. */
export async function loadColumnMatches(db: Database): Promise<(columns: FileColumn[]) => ColumnMatch | undefined> {
  const matches = await readSetting(db, 'columnMatches')
  return (columns) => {
    // This file may spell a header differently, and the screen finds a column's meaning by its exact header.
    const headers = new Map(columns.map(({ header }) => [normalizeHeader(header), header]))
    const spelled = (name: string): string =>
      columns.some(column => column.header === name) ? name : headers.get(normalizeHeader(name)) ?? name
    return matches[layoutOf(columns)]?.map(([name, meaning]) => [spelled(name), meaning])
  }
}

/** An empty match forgets the earlier one. */
export async function rememberColumnMatch(db: Database, columns: FileColumn[], match: ColumnMatch): Promise<void> {
  const [matches, layout] = [await readSetting(db, 'columnMatches'), layoutOf(columns)]
  if (isDeepStrictEqual(matches[layout] ?? [], match)) return
  const entries = Object.entries(matches).filter(([other]) => other !== layout)
  if (match.length) entries.push([layout, match])
  await writeSetting(db, 'columnMatches', Object.fromEntries(entries.slice(-MOST_REMEMBERED)))
}
