import { cellTooLong, MAX_CELL_LENGTH, MAX_CELLS, MAX_COLUMNS, MAX_ROWS, tooMany, tooManyColumns } from './file-limits'

/** A spreadsheet may save every column that it has, though the rest are blank. */
const SPREADSHEET_COLUMNS = 16_384
const [QUOTE, CR, LF, SPACE] = [34, 13, 10, 32]

interface RowSize {
  /** Where the next row starts. */
  end: number
  cells: number
  /** The number of cells up to the last one that is not blank. */
  filledCells: number
  longestCell: number
}

/** The position of the closing quotation mark. If there is none, the CSV parser reports that later. */
function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1)
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2)
  return at < 0 ? opening : at
}

function measureRow(text: string, start: number, separator: number): RowSize {
  let [at, cellStart, cells, filledCells, longestCell] = [start, start, 1, 0, 0]
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === CR || code === LF) break
    if (code === separator) {
      longestCell = Math.max(longestCell, at - cellStart)
      cellStart = at + 1
      cells++
    }
    else if (code > SPACE) {
      // Anywhere but at the start of a cell, it is an inch mark.
      if (code === QUOTE && filledCells < cells) at = closingQuote(text, at)
      filledCells = cells
    }
  }
  const end = at + (text.charCodeAt(at) === CR && text.charCodeAt(at + 1) === LF ? 2 : 1)
  return { end, cells, filledCells, longestCell: Math.max(longestCell, at - cellStart) }
}

/**
 * Checks the size limits, and removes blank rows from the end: a spreadsheet may save a million. This runs before the
 * CSV parser, which is many times slower and keeps everything in memory.
 */
export function withinTableLimits(text: string, separator: string): string {
  let [rows, widest, filledEnd] = [0, 0, 0]
  for (let at = 0; at < text.length;) {
    const { end, cells, filledCells, longestCell } = measureRow(text, at, separator.charCodeAt(0))
    at = end
    rows++
    widest = Math.max(widest, cells)
    if (!filledCells) continue
    filledEnd = end
    if (filledCells > MAX_COLUMNS || widest > SPREADSHEET_COLUMNS) throw tooManyColumns()
    if (longestCell > MAX_CELL_LENGTH) throw cellTooLong(rows)
    if (rows > MAX_ROWS) throw tooMany('rows')
    if (rows * widest > MAX_CELLS) throw tooMany('cells')
  }
  return text.slice(0, filledEnd)
}
