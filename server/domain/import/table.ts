import { CsvError, type Options, parse } from 'csv-parse/sync'
import { groupBy } from '../../db/batches'
import { t } from '../../language'
import { type Findings, UnreadableFile } from './report'
import { withinTableLimits } from './table-size'

export interface TableRow {
  /** The row number as a spreadsheet shows it: blank rows count, line breaks inside a cell do not. */
  number: number
  cells: string[]
  /** An error message, if the row cannot be read safely. */
  fault?: string
  /** The header of the cell that caused the error, if one cell did. */
  faultyColumn?: string
  /** In a workbook, the indexes of the numeric cells that have decimals. Their mark is a point, beyond doubt. */
  numeric?: number[]
}

export interface Table {
  headers: string[]
  rows: TableRow[]
}

export type HeaderTest = (cells: string[]) => boolean

const SEPARATORS = [',', ';', '\t', '|']
export const ROWS_ABOVE_HEADER = 20
/** How many rows are read to find the header, and to show what its columns hold. */
export const SAMPLE_ROWS = 50
const SAMPLE_LENGTH = 65_536
const CSV: Options = { record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true, trim: true }

export function firstRows(text: string, delimiter: string, count = ROWS_ABOVE_HEADER + 1): string[][] {
  const options = { ...CSV, delimiter, relax_quotes: true, skip_records_with_error: true, to: count }
  return parse(text.slice(0, SAMPLE_LENGTH), options)
}

function brokenQuote(row: number): UnreadableFile {
  return new UnreadableFile(t('Row {row} has a quotation mark that is not closed where its cell ends. '
    + 'Close it, write any mark inside the cell twice (""), or export the file again if it was cut short.', { row }))
}

export function parseRecords(text: string, delimiter: string, trim = true, relaxed = false): string[][] {
  try {
    const records = parse(text, { ...CSV, delimiter, trim, relax_quotes: relaxed })
    // With `relax_quotes`, the parser reads all rows below an unclosed quote as one cell.
    const swallowing = relaxed ? records.findIndex(cells => cells.some(cell => /^"[^"]*[\r\n]/.test(cell))) : -1
    if (swallowing >= 0) throw brokenQuote(swallowing + 1)
    return records
  }
  catch (error) {
    if (!(error instanceof CsvError)) throw error
    // An inch mark, as in 12" pan, is common in files that were typed by hand.
    if (error.code === 'INVALID_OPENING_QUOTE' && !relaxed) return parseRecords(text, delimiter, trim, true)
    throw brokenQuote(Number(error.records) + 1)
  }
}

function checkWidths({ headers, rows }: Table, endsInLineBreak: boolean, findings: Findings): void {
  // Some programs end every row with a spare separator, or leave out its last blank cells.
  const [commonest = []] = [...groupBy([headers, ...rows.map(row => row.cells)], cells => cells.length).values()]
    .sort((a, b) => b.length - a.length)
  const usual = commonest[0]?.length ?? 0
  for (const row of rows) {
    const width = row.cells.length
    if (width > Math.max(usual, headers.length) || row.cells.slice(headers.length).some(Boolean)) {
      row.fault = t('The row has more cells than the header. '
        + 'Put quotation marks around any cell that holds a separator.')
    }
    else if (width < Math.min(usual, headers.length) && row === rows.at(-1) && !endsInLineBreak) {
      row.fault = t('The file stops in the middle of this row. Export it again.')
    }
    else if (width < headers.length) {
      const message = t('The row has fewer cells than the header. The missing ones at its end were read as blank.')
      findings.warn(message, row.number)
    }
  }
}

export function widthOf(cells: string[] | undefined): number {
  return cells?.filter(Boolean).length ?? 0
}

/** Leaves out blank rows, and the titles above the first row that is wide enough to be a header. */
export function fromLikeliestHeader(all: string[][]): string[][] {
  const rows = all.filter(widthOf)
  const widest = Math.max(...rows.map(widthOf))
  return rows.slice(rows.findIndex(cells => widthOf(cells) * 2 > widest))
}

/** The likeliest header and the first rows below it, in a file whose headers are all unknown. */
export function guessHeader(text: string): string[][] {
  const candidates = SEPARATORS.map(separator => fromLikeliestHeader(firstRows(text, separator, SAMPLE_ROWS)))
  // Decimal commas split rows too, but the true separator gives more rows as many cells as the header has.
  const alike = (rows: string[][]): number =>
    rows.filter(cells => cells.length > 1 && cells.length === rows[0]?.length).length
  const [best = []] = candidates.sort((a, b) => alike(b) - alike(a) || widthOf(b[0]) - widthOf(a[0]))
  return best
}

/** A copy of a wide file's cells would take hundreds of megabytes. */
function trimInPlace(cells: string[]): string[] {
  cells.forEach((cell, index) => cells[index] = cell.trim())
  return cells
}

function commonestSeparator(text: string): string {
  const countOf = (separator: string): number => text.slice(0, SAMPLE_LENGTH).split(separator).length
  return SEPARATORS.reduce((best, separator) => countOf(separator) > countOf(best) ? separator : best)
}

/** Those of the rows below a header that say something. */
export function dataRows(headers: string[], below: TableRow[]): TableRow[] {
  const rows = below
    // Exports that were joined into one file repeat their header.
    .filter(({ cells }) => cells.some(Boolean) && !headers.every((header, index) => header === (cells[index] ?? '')))
    // A table that was copied from a chat or a wiki ends in a Markdown fence.
    .filter(({ cells }) => cells.length > 1 || cells[0] !== '```')
  if (!rows.length) throw new UnreadableFile(t('The file has a header, but no rows below it.'))
  return rows
}

/** Finds the separator and the header by trying each until `isHeader` knows a row. Cells come trimmed. */
export function readTable(text: string, isHeader: HeaderTest, findings: Findings): Table | undefined {
  if (!text.trim()) throw new UnreadableFile(t('The file is empty.'))
  const delimiter = SEPARATORS.find(separator => firstRows(text, separator).some(isHeader))
  // A header that is too wide is not found. Check the limits anyway, so that the error names the real cause.
  const filled = withinTableLimits(text, delimiter ?? commonestSeparator(text))
  const records = delimiter ? parseRecords(filled, delimiter) : []
  const headerAt = records.findIndex(isHeader)
  const headers = records[headerAt]?.map(header => header.trim())
  if (!headers) return undefined
  const numbered = records.map((cells, index) => ({ number: index + 1, cells: trimInPlace(cells) }))
  const rows = dataRows(headers, numbered.slice(headerAt + 1))
  checkWidths({ headers, rows }, /[\r\n]/.test(filled.slice(-1)), findings)
  return { headers, rows }
}
