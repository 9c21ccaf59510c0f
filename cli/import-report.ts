import {
  describeCounts, describeError, describeRows, type ImportChoices, type ImportReport, type ImportWarning,
  type StockComparison, type StockDifference,
} from '#shared/catalog-import'
import { plural } from '#shared/text'

const SHOWN_FINDINGS = 20

function describeWarning({ message, rows }: ImportWarning): string {
  return rows.length ? `${message}\n    ${describeRows(rows)}` : message
}

export function list(findings: string[]): string {
  const hidden = findings.length - SHOWN_FINDINGS
  const lines = findings.slice(0, SHOWN_FINDINGS).map(finding => `  • ${finding}`)
  return [...lines, ...hidden > 0 ? [`  … and ${hidden} more, which --json lists.`] : []].join('\n')
}

function describeDifference({ title, variant, inShop, inFile }: StockDifference): string {
  // A control character in a title could steer the terminal.
  const name = (variant ? `${title}, ${variant}` : title).replace(/\p{Cc}/gu, ' ')
  return `  • ${name}: ${inShop ?? 'not counted'} → ${inFile ?? 'not counted'}`
}

function describeStock(stock: StockComparison, { dryRun, keepStock }: ImportChoices): string {
  const { differences, total, isStockFile } = stock
  const counts = plural(total, 'stock count')
  if (keepStock) return `The file differs in ${counts}. The shop keeps its own.`
  const lines = differences.slice(0, SHOWN_FINDINGS).map(describeDifference)
  if (total > lines.length) lines.push(`  … and ${total - lines.length} more.`)
  if (dryRun && !isStockFile) lines.push('Add --keep-stock to leave them as they are.')
  return [`${counts} ${dryRun ? 'would change' : 'changed'}:`, ...lines].join('\n')
}

/** The report for a person at a terminal. */
export function describeImport(report: ImportReport, choices: ImportChoices, stock?: StockComparison): string {
  const { warnings, errors } = report
  if (errors.some(error => error.row)) {
    return `Nothing was imported, because of ${plural(errors.length, 'bad row')}:\n\n`
      + `${list(errors.map(describeError))}\n\n`
      + 'Correct the file, or add --skip-bad-rows to take the rest of it.'
  }
  if (errors.length) return `Nothing was imported. ${errors.map(describeError).join(' ')}`

  return [
    `${choices.dryRun ? 'Nothing was written. The file has' : 'Imported'} ${describeCounts(report)}`,
    stock?.total && describeStock(stock, choices),
    warnings.length && `${plural(warnings.length, 'warning')}:\n${list(warnings.map(describeWarning))}`,
  ].filter(Boolean).join('\n\n')
}
