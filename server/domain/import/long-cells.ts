import { MAX_LINE_LENGTH, MAX_TEXT_LENGTH } from '#shared/product-limits'
import { t } from '../../language'
import type { Columns } from './columns'
import { MAX_CELL_LENGTH, MAX_HEADER_LENGTH, MAX_LIST_LENGTH } from './file-limits'
import { formatCount, quoted, UnreadableFile } from './report'
import type { Table } from './table'

/** All formats use these same field names. */
function limitOf(field: string): number {
  if (field === 'description' || field === 'shortDescription') return MAX_CELL_LENGTH
  if (field === 'tags' || field === 'seoDescription') return MAX_TEXT_LENGTH
  return /^(?:category|categories|image\d*|attribute\d+value)$/.test(field) ? MAX_LIST_LENGTH : MAX_LINE_LENGTH
}

/** Marks a row as bad if a cell that will be read is too long. It also cuts the cell, so later steps stay fast. */
export function markLongCells({ rows }: Table, columns: Columns<string>): void {
  for (const [field, { index, header }] of columns) {
    if (header.length > MAX_HEADER_LENGTH) {
      throw new UnreadableFile(t('A header can have up to {max} characters. Shorten {header}.',
        { max: MAX_HEADER_LENGTH, header: quoted(header) }))
    }
    const limit = limitOf(field)
    for (const row of rows) {
      const cell = row.cells[index]
      if (!cell || cell.length <= limit) continue
      row.cells[index] = cell.slice(0, limit)
      if (row.fault) continue
      row.fault = t('This cell can have up to {max} characters.', { max: formatCount(limit) })
      row.faultyColumn = header
    }
  }
}
