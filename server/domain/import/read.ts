import { t } from '../../language'
import { type Columns, findColumns } from './columns'
import { formatOf, wrongFileReason } from './detect'
import type { ProductDraft } from './drafts'
import { checkPricedRows, withinFileLimits } from './file-limits'
import { describeColumns, headingsOf } from './headings'
import { markLongCells } from './long-cells'
import { detectDecimalMark } from './numbers'
import type { ReadOptions } from './open'
import { type Findings, UnreadableFile } from './report'
import { type ReadContext, Row, type ShopFacts } from './row'
import type { Table } from './table'
import { warnOfUnreadColumns } from './unread-columns'
import { splitWeight } from './weights'

const AMOUNTS = ['price', 'regularPrice', 'salePrice', 'compareAtPrice', 'cost']

/** Prices and weights are often typed by different people, so each gets its own decimal mark. */
function decimalMarksOf({ rows }: Table, columns: Columns<string>): ReadContext['detected'] {
  const cellsOf = (fields: string[]): string[] =>
    fields.flatMap(field => columns.get(field) ?? []).flatMap(({ index }) =>
      // A workbook's numeric cells say nothing about how its text cells were typed.
      rows.map(row => row.numeric?.includes(index) ? '' : row.cells[index] ?? ''))
  const weights = cellsOf(['weight']).map(cell => splitWeight(cell).size)
  return { amounts: detectDecimalMark(cellsOf(AMOUNTS)), weights: detectDecimalMark(weights) }
}

/** The products of a table, whatever its format. It needs no database. */
export function readProducts(table: Table, shop: ShopFacts, options: ReadOptions, findings: Findings): ProductDraft[] {
  const headings = headingsOf(table.headers, options.map)
  const format = formatOf(headings, table)
  const reason = wrongFileReason(headings, table)
  if (reason) {
    options.onNews?.({ kind: 'columns', format: null, columns: describeColumns(table) })
    throw new UnreadableFile(reason)
  }

  const used = new Set<number>()
  let columns: Columns<string>
  try {
    columns = findColumns(headings, format)
    for (const { index } of columns.values()) used.add(index)
  }
  finally {
    // Report the columns also if the file is refused, so that the merchant can map them.
    options.onNews?.({ kind: 'columns', format: t(format.name), columns: describeColumns(table, used) })
  }
  warnOfUnreadColumns(table, headings, used, format, findings)

  checkPricedRows(table.rows, columns)
  markLongCells(table, columns)
  const reading = { ...shop, findings, decimal: options.decimal, detected: decimalMarksOf(table, columns) }
  return withinFileLimits(format.read(table.rows.map(row => new Row(row, columns, reading)), findings))
}
