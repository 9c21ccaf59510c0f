import {
  MAX_CELL_LENGTH, MAX_COLUMNS, MAX_ROWS, MAX_WORKBOOK_CELLS, MAX_WORKBOOK_TEXTS, tooMany, tooManyColumns,
} from '../file-limits'
import { damagedWorkbook, textTooLong } from './refusals'

/** A row or a cell with its address, if it has one, and then the rest of its tag. */
const ROW_OR_CELL = /<(?:\w{1,9}:)?(row|c)(?=[\s/>])(?:[^<>]*?\sr\s*=\s*["']([A-Z]*)([^"'<>]*))?([^<>]*)/g
const SHARED_TEXT = /<(?:\w{1,9}:)?si[\s/>]/g

function columnNumber(letters: string): number {
  let number = 0
  for (let at = 0; at < letters.length; at++) number = number * 26 + letters.charCodeAt(at) - 64
  return number
}

/** The cells that reading this part makes. The library fills every gap, so one cell far out can make billions. */
function cellsIn(xml: string): number {
  let [stored, rows, filledRows, width] = [0, 0, 0, 0]
  for (const [, element, letters = '', digits, rest = ''] of xml.matchAll(ROW_OR_CELL)) {
    const row = Number(digits ?? rows + 1)
    if (!Number.isInteger(row)) throw damagedWorkbook()
    if (++stored > MAX_WORKBOOK_CELLS) break
    if (element === 'row') rows = Math.max(rows, row)
    // A spreadsheet also stores blank cells that have a style, down to its last row.
    else if (!rest.endsWith('/')) {
      filledRows = Math.max(filledRows, rows, row)
      width = Math.max(width, columnNumber(letters))
    }
    if (width > MAX_COLUMNS) throw tooManyColumns()
    if (filledRows > MAX_ROWS) throw tooMany('rows')
  }
  return Math.max(stored, rows, filledRows * width)
}

function checkTexts(xml: string): void {
  for (let at = 0, next; at < xml.length; at = next + 1) {
    next = xml.indexOf('<', at)
    if (next < 0) next = xml.length
    if (next - at > MAX_CELL_LENGTH) throw textTooLong()
  }
  const found = xml.matchAll(SHARED_TEXT)
  for (let texts = 1; !found.next().done; texts++) if (texts > MAX_WORKBOOK_TEXTS) throw tooMany('texts')
}

/** Returns a check for each part of one workbook. It runs before the library, which has no limits of its own. */
export function sizeChecker(): (xml: string) => void {
  let cells = 0
  return (xml) => {
    checkTexts(xml)
    if ((cells += cellsIn(xml)) > MAX_WORKBOOK_CELLS) throw tooMany('workbookCells')
  }
}
