import type { ImportChoices, ImportReport } from '#shared/catalog-import'
import type { Database } from '../../../db/tables'
import { fieldsIn, type Heading } from '../columns'
import type { Findings } from '../report'
import type { Table } from '../table'
import { REDIRECT_COLUMNS } from './columns'

export function isRedirectHeader(headings: Heading[]): boolean {
  const fields = fieldsIn(headings, REDIRECT_COLUMNS)
  return fields.has('from') && fields.has('to')
}

export async function importRedirects(
  _db: Database,
  _table: Table,
  _options: ImportChoices,
  findings: Findings,
): Promise<ImportReport> {
  const { warnings, errors } = findings
  return { products: 0, variants: 0, created: 0, updated: 0, warnings, errors }
}
