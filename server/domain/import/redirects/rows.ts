import * as v from 'valibot'
import { ShopError } from '#shared/errors'
import { translateIssue } from '#shared/schemas/issue-message'
import { RedirectFrom, RedirectTo } from '#shared/schemas/redirect'
import { t } from '../../../language'
import { keyOf, type Rule } from '../../redirects/rules'
import type { Columns } from '../columns'
import { BadRow, type Findings } from '../report'
import type { TableRow } from '../table'
import type { RedirectField } from './columns'

/** Its `from` is a key. */
export interface RedirectDraft extends Rule {
  row: number
}

function readRow(row: TableRow, columns: Columns<RedirectField>, findings: Findings): RedirectDraft | undefined {
  const cellOf = (field: RedirectField): string => row.cells[columns.get(field)?.index ?? -1] ?? ''
  const bad = (field: RedirectField, message: string): BadRow =>
    new BadRow(message, row.number, columns.get(field)?.header)
  function addressIn(field: RedirectField, schema: v.GenericSchema<string>): string {
    const result = v.safeParse(schema, cellOf(field), { abortPipeEarly: true })
    if (!result.success) throw bad(field, translateIssue(result.issues[0], t))
    return result.output
  }

  if (row.fault) throw new BadRow(row.fault, row.number, row.faultyColumn)
  if (/^(?:delete|ignore)$/i.test(cellOf('command'))) {
    findings.warn(t('Left out, since the command is DELETE or IGNORE. An import deletes no redirect.'), row.number)
    return undefined
  }
  const from = addressIn('from', RedirectFrom)
  if (from.includes('*')) {
    findings.warn(t('A * in an old address does not stand for other text. List each address.'), row.number)
  }
  try {
    return { from: keyOf(from), to: addressIn('to', RedirectTo), row: row.number }
  }
  catch (error) {
    throw error instanceof ShopError ? bad('from', error.message) : error
  }
}

/** One draft for each old address. Files often list one twice, with and without a slash at its end. */
export function readRows(rows: TableRow[], columns: Columns<RedirectField>, findings: Findings): RedirectDraft[] {
  const drafts = new Map<string, RedirectDraft>()
  for (const row of rows) {
    const draft = findings.attempt(() => readRow(row, columns, findings))
    if (!draft) continue
    const earlier = drafts.get(draft.from)
    if (earlier && earlier.to !== draft.to) {
      findings.warn(t('Left out, since a later row leads the same old address somewhere else.'), earlier.row)
    }
    drafts.set(draft.from, draft)
  }
  return [...drafts.values()]
}
