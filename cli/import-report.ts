import {
  describeCounts, describeError, describeRows, type ImportReport, type ImportWarning,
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

/** The report for a person at a terminal. */
export function describeImport(report: ImportReport, dryRun: boolean): string {
  const { warnings, errors } = report
  if (errors.some(error => error.row)) {
    return `Nothing was imported, because of ${plural(errors.length, 'bad row')}:\n\n`
      + `${list(errors.map(describeError))}\n\n`
      + 'Correct the file, or add --skip-bad-rows to take the rest of it.'
  }
  if (errors.length) return `Nothing was imported. ${errors.map(describeError).join(' ')}`

  const summary = `${dryRun ? 'Nothing was written. The file has' : 'Imported'} ${describeCounts(report)}`
  if (!warnings.length) return summary
  return `${summary}\n\n${plural(warnings.length, 'warning')}:\n${list(warnings.map(describeWarning))}`
}
