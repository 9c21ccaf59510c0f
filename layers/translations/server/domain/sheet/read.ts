import { unescapeCell } from '#server/domain/import/cells'
import { decode } from '#server/domain/import/decode'
import { Findings, formatCount, quoted, UnreadableFile } from '#server/domain/import/report'
import { readTable } from '#server/domain/import/table'
import { t } from '#server/language'
import { MAX_SHEET_ROWS } from '../../../shared/limits'
import { fitsWindows1252, isWestern } from './damage'

export const HEADERS = ['Language', 'Kind', 'Key', 'Field', 'Original', 'Translation'] as const

export interface SheetRow {
  number: number
  /** An error message, if the cells may be in the wrong columns. */
  fault?: string
  language: string
  kind: string
  key: string
  field: string
  original: string
  translation: string
}

export interface Sheet {
  rows: SheetRow[]
  mayLackLetters: boolean
}

/** The importer's own messages advise an option of the command, which this upload does not have. */
function decodeSheet(bytes: Uint8Array, language: string, findings: Findings): string {
  const unreadable = new UnreadableFile(t('The letters in this file cannot be read. Save the sheet as “CSV UTF-8”.'))
  const guesses = new Findings()
  try {
    const text = decode(bytes, undefined, guesses)
    if (!guesses.warnings.length) return text
    // Polish or Turkish from an old program reads as Windows-1252 too, but with the wrong letters.
    if (!isWestern(language)) throw unreadable
    findings.warn(t('The file is not UTF-8, so it was read as Windows-1252. Check the letters with accents.'))
    return text
  }
  catch (error) {
    throw error instanceof UnreadableFile ? unreadable : error
  }
}

function columnsOf(cells: string[]): number[] {
  const names = cells.map(cell => cell.trim().toLowerCase())
  return HEADERS.map(header => names.indexOf(header.toLowerCase()))
}

export function isForLanguage(row: SheetRow, language: string): boolean {
  return row.language.toLowerCase() === language.toLowerCase()
}

/** One error for another language's sheet, and not one for each of its rows. */
function requireLanguage(rows: SheetRow[], language: string): void {
  if (rows.some(row => isForLanguage(row, language))) return
  throw new UnreadableFile(t('This sheet is for the language {found}, and not for {expected}.',
    { found: quoted(rows[0]?.language ?? ''), expected: quoted(language) }))
}

export function readSheet(bytes: Uint8Array, language: string, findings: Findings): Sheet {
  const text = decodeSheet(bytes, language, findings)
  // Its only warning is of rows without their last cells, and those are rows without a translation.
  const table = readTable(text, cells => !columnsOf(cells).includes(-1), new Findings())
  if (!table) {
    const headers = HEADERS.join(', ')
    throw new UnreadableFile(t('The sheet needs the columns {headers}. Download it, and fill that in.', { headers }))
  }
  if (table.rows.length > MAX_SHEET_ROWS) {
    throw new UnreadableFile(t('A file can have up to {max} rows.', { max: formatCount(MAX_SHEET_ROWS) }))
  }
  const columns = columnsOf(table.headers)
  const rows = table.rows.map(({ number, fault, cells }) => {
    const [language = '', kind = '', key = '', field = '', original = '', translation = '']
      = columns.map(column => unescapeCell(cells[column] ?? '').replace(/\r\n?/g, '\n'))
    return { number, fault, language, kind: kind.toLowerCase(), key, field, original, translation }
  })
  requireLanguage(rows, language)
  return { rows, mayLackLetters: fitsWindows1252(text) }
}
