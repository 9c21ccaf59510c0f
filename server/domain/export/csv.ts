import { toDecimal } from '#shared/money'
import { guardCode, guardText } from '../import/cells'

/** Text is kept from running as a formula, a code also from becoming a number, and a number is left to count with. */
export type Cell = string | { code: string | null } | number | null | undefined

/** Without this mark, Excel reads the file in the computer's old code page. */
export const BYTE_ORDER_MARK = '\ufeff'

function textOf(cell: Cell): string {
  if (typeof cell === 'string') return guardText(cell)
  return cell && typeof cell === 'object' ? guardCode(cell.code ?? '') : String(cell ?? '')
}

function write(cell: Cell): string {
  const text = textOf(cell)
  // A spreadsheet may split at a semicolon or a tab too, and what follows could be a formula.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

export function csvRow(cells: Cell[]): string {
  return `${cells.map(write).join(',')}\r\n`
}

export function amountCell(amount: number | null, currency: string): Cell {
  return amount === null ? null : toDecimal(amount, currency)
}
