// Where lists have semicolons, Excel opens a file with commas with each line in column A, and splits a line only at a
// semicolon in its text. This reads the table from a file that was then saved.

import { t } from '../../language'
import type { Findings } from './report'
import { firstRows, type HeaderTest, parseRecords, readTable, SAMPLE_ROWS, type Table, widthOf } from './table'
import { withinTableLimits } from './table-size'

export function readWrappedTable(rows: string[][], isHeader: HeaderTest, findings: Findings): Table | undefined {
  const lines = rows.map(cells => cells.slice(0, cells.findLastIndex(Boolean) + 1).join(';'))
  const table = readTable(lines.join('\n'), isHeader, findings)
  if (!table) return undefined
  // A split beside a quotation mark loses that mark, and the cells after it shift.
  for (const row of table.rows) {
    if (row.cells.length < table.headers.length && row.cells.some(cell => cell.includes(';'))) {
      row.fault = t('A spreadsheet has damaged this row. Export the file again, and import it without opening it.')
    }
  }
  return table
}

/** Whether a spreadsheet saved the file with its lines in column A. */
export function isWrapped(text: string, isHeader: HeaderTest): boolean {
  const [headers = [], ...rows] = firstRows(text, ';', SAMPLE_ROWS)
  const cellsIn = ([line = '']: string[]): string[] => firstRows(line, ',', 1)[0] ?? []
  if (widthOf(headers) !== 1 || !isHeader(cellsIn(headers))) return false
  // The spreadsheet pads short rows with semicolons, and quotes each line that has a quotation mark.
  if (headers.length > 1) return rows.slice(0, -1).every(cells => cells.length === headers.length)
  const width = cellsIn(headers).length
  return firstRows(text, ',', SAMPLE_ROWS).some(cells => cells.length === 1 && cellsIn(cells).length >= width)
}

export function readWrappedText(text: string, isHeader: HeaderTest, findings: Findings): Table | undefined {
  return readWrappedTable(parseRecords(withinTableLimits(text, ';'), ';', false), isHeader, findings)
}
