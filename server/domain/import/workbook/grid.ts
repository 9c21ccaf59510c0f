import {
  MAX_CELLS, MAX_COLUMNS, MAX_ROWS, MAX_WORKBOOK_CHARACTERS, tooMany, tooManyColumns,
} from '../file-limits'
import type { TableRow } from '../table'
import type { CellValue } from './values'

/** A sheet's filled cells, within the limits of a file. Rows count from 1, and columns from 0. */
export class Grid {
  readonly #rows = new Map<number, TableRow>()
  #characters = 0
  #lastRow = 0
  width = 0

  get rowCount(): number {
    return this.#rows.size
  }

  get rows(): TableRow[] {
    return [...this.#rows.values()].sort((a, b) => a.number - b.number)
  }

  has(number: number): boolean {
    return this.#rows.has(number)
  }

  get(number: number, column: number): CellValue {
    const row = this.#rows.get(number)
    return { text: row?.cells[column] ?? '', numeric: row?.numeric?.includes(column), shown: row?.shown?.[column] }
  }

  set(number: number, column: number, { text, numeric, shown }: CellValue): void {
    // A spreadsheet also stores blank cells that have a style, which may be a million.
    if (!text) return
    this.width = Math.max(this.width, column + 1)
    this.#lastRow = Math.max(this.#lastRow, number)
    if (this.width > MAX_COLUMNS) throw tooManyColumns()
    if (this.#lastRow > MAX_ROWS) throw tooMany('rows')
    if (this.#lastRow * this.width > MAX_CELLS) throw tooMany('cells')
    if ((this.#characters += text.length) > MAX_WORKBOOK_CHARACTERS) throw tooMany('characters')

    let row = this.#rows.get(number)
    // At its likely length from the start, since an array that grows takes half as much again.
    if (!row) this.#rows.set(number, row = { number, cells: new Array<string>(this.width).fill('') })
    while (row.cells.length < column) row.cells.push('')
    row.cells[column] = text
    if (numeric) row.numeric = row.numeric?.concat(column) ?? [column]
    if (shown) (row.shown ??= {})[column] = shown
  }
}
