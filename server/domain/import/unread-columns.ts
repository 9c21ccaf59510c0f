import { t } from '../../language'
import { type Heading, inEnglish } from './columns'
import type { Format } from './format'
import { type Findings, quoted } from './report'
import type { Table } from './table'

const NAMED_COLUMNS = 30
/** What platforms write in a column that the merchant never filled. */
const SAYS_NOTHING = /^(?:0?[.,]?0*|false|no?|none|\[\]|\{\})$/i

/** The first few names, each in quotation marks. */
export function listOf(headers: string[]): string {
  return headers.slice(0, NAMED_COLUMNS).map(quoted).join(', ') + (headers.length > NAMED_COLUMNS ? ', …' : '')
}

/** Names the columns that hold something and are not read. `used` has the indexes of those that are. */
export function warnOfUnreadColumns(
  { rows }: Table,
  headings: Heading[],
  used: Set<number>,
  format: Omit<Format<string>, 'read'>,
  findings: Findings,
): void {
  const leftOut: string[] = []
  const unknown: string[] = []
  const translated = inEnglish(headings, format)
  for (const [index, { header, meaning }] of headings.entries()) {
    const english = translated[index]?.header ?? header
    if (used.has(index) || meaning) continue
    if (format.leftOut?.test(english)) {
      if (rows.some(row => !SAYS_NOTHING.test(row.cells[index] ?? ''))) leftOut.push(header)
    }
    else if (!format.unused.test(english) && rows.some(row => row.cells[index])) unknown.push(header)
  }
  if (unknown.length) {
    findings.warn(t('These columns are unknown, and were left out: {columns}.', { columns: listOf(unknown) }))
  }
  if (leftOut.length) {
    findings.warn(t('The shop has no place for these columns, so they were left out: {columns}.',
      { columns: listOf(leftOut) }))
  }
}
