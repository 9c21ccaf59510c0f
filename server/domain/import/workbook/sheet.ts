import { MAX_WORKBOOK_LIST, tooMany } from '../file-limits'
import type { Archive } from './archive'
import { Grid } from './grid'
import type { Merge } from './merges'
import { damagedWorkbook } from './refusals'
import { CellText } from './strings'
import { type Lookups, type StoredCell, valueOf } from './values'
import { readXml } from './xml'

const [LETTER_A, LETTER_Z] = [65, 90]

/** The index of the column in an address such as `AB12`. */
function columnOf(address: string): number {
  let column = 0
  for (let at = 0, code; (code = address.charCodeAt(at)) >= LETTER_A && code <= LETTER_Z; at++) {
    column = column * 26 + code - LETTER_A + 1
  }
  if (!column) throw damagedWorkbook()
  return column - 1
}

function mergeOf(range: string): Merge | undefined {
  const [, first, last] = /^[A-Z]{1,3}(\d{1,7}):[A-Z]{1,3}(\d{1,7})$/.exec(range) ?? []
  return first === last ? undefined : { column: columnOf(range), firstRow: Number(first), lastRow: Number(last) }
}

/** Reads a sheet's cells, until `mostRows` rows have something in them. */
export async function readSheet(
  archive: Archive,
  part: string,
  lookups: Lookups,
  mostRows = Infinity,
): Promise<{ grid: Grid, merges: Merge[] }> {
  const grid = new Grid()
  const merges: Merge[] = []
  const text = new CellText()
  const cell: StoredCell = { type: undefined, style: 0, hasFormula: false, content: '' }
  let [row, column, isInCell, isDone] = [0, -1, false, false]

  await readXml(archive, part, {
    open(name, attributes) {
      // Rows and cells without an address follow the one before.
      if (name === 'c') {
        column = attributes.r ? columnOf(attributes.r) : column + 1
        cell.type = attributes.t
        cell.style = Number(attributes.s ?? 0)
        cell.hasFormula = false
        isInCell = true
      }
      else if (isInCell) {
        cell.hasFormula ||= name === 'f'
        text.open(name)
      }
      else if (name === 'row') {
        row = Number(attributes.r ?? row + 1)
        if (!Number.isInteger(row) || row < 1) throw damagedWorkbook()
        column = -1
        isDone = grid.rowCount >= mostRows
      }
      else if (name === 'mergeCell') {
        const merge = mergeOf(attributes.ref ?? '')
        if (merge && merges.push(merge) > MAX_WORKBOOK_LIST) throw tooMany('listed')
      }
    },
    text: piece => text.add(piece),
    close(name) {
      text.close(name)
      if (name !== 'c') return
      isInCell = false
      cell.content = text.take()
      if (!isDone) grid.set(row, column, valueOf(cell, lookups))
    },
    isDone: () => isDone,
  })
  return { grid, merges }
}
