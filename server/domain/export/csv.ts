import { toDecimal } from '#shared/money'
import { escapeCode, escapeText } from '../import/cells'

/** Text is escaped so that a spreadsheet does not run it as a formula. A `code` is also kept from becoming a number. */
export type Cell = string | { code: string | null } | Amount | number | null | undefined

/** Written as it is, so that a minus sign does not make it text. */
interface Amount { amount: string }

/** Without this mark, Excel reads the file in the computer's old code page. */
export const BYTE_ORDER_MARK = '\ufeff'

function textOf(cell: Cell): string {
  if (typeof cell === 'string') return escapeText(cell)
  if (!cell || typeof cell === 'number') return String(cell ?? '')
  return 'amount' in cell ? cell.amount : escapeCode(cell.code ?? '')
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
  return amount === null ? null : { amount: toDecimal(amount, currency) }
}
