import { t } from '../../../language'
import { MAX_CELLS, tooMany } from '../file-limits'
import type { Findings } from '../report'
import type { Grid } from './grid'

/** A cell that was merged with those below it. */
export interface Merge {
  column: number
  firstRow: number
  lastRow: number
}

/** A merged cell is stored in its first row alone, but the merchant sees its price or its title beside each. */
export function fillMerges(grid: Grid, merges: Merge[], headerRow: number, findings: Findings): void {
  const below = merges.filter(merge => merge.firstRow > headerRow)
  const size = below.reduce((sum, { firstRow, lastRow }) => sum + Math.abs(lastRow - firstRow), 0)
  if (size > MAX_CELLS) throw tooMany('cells')
  const message = t('A merged cell was read for each of its rows. If it holds stock, check the counts.')
  for (const { column, firstRow, lastRow } of below) {
    const value = grid.get(firstRow, column)
    for (let row = firstRow + 1; value.text && row <= lastRow; row++) {
      if (!grid.has(row) || grid.get(row, column).text) continue
      grid.set(row, column, value)
      findings.warn(message, firstRow)
    }
  }
}
