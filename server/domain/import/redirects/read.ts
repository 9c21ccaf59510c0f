import type { ImportChoices, ImportReport } from '#shared/catalog-import'
import { MAX_REDIRECTS } from '#shared/schemas/redirect'
import type { Database } from '../../../db/tables'
import { transact } from '../../../db/transactions'
import { readSettings } from '../../../settings'
import { loadRules, lockRedirects, tooManyRedirects, writeRules } from '../../redirects/rules'
import { readLanguages } from '../../settings/languages'
import { fieldsIn, findColumns, type Heading } from '../columns'
import { headingsOf } from '../headings'
import { failedReport, type Findings, UnreadableFile } from '../report'
import { SHEET_COLUMNS } from '../sheet/columns'
import type { Table } from '../table'
import { warnOfUnreadColumns } from '../unread-columns'
import { REDIRECT_COLUMNS } from './columns'
import { readRows, type RedirectDraft } from './rows'
import { type LoopCheck, withoutLoops } from './without-loops'

type Run = ImportChoices & LoopCheck

/** A sheet of products may have columns such as From and To as well, but it has a price too. */
export function isRedirectHeader(headings: Heading[]): boolean {
  const fields = fieldsIn(headings, REDIRECT_COLUMNS)
  return fields.has('from') && fields.has('to') && !fieldsIn(headings, SHEET_COLUMNS).has('price')
}

async function importDrafts(db: Database, given: RedirectDraft[], run: Run): Promise<ImportReport> {
  const { findings } = run
  const stored = await loadRules(db)
  if (stored.size + given.filter(({ from }) => !stored.has(from)).length > MAX_REDIRECTS) {
    throw new UnreadableFile(tooManyRedirects())
  }
  const drafts = await withoutLoops(db, stored, given, run)
  if (run.skipBadRows && drafts.length) findings.skipBadRows()
  if (findings.errors.length) return failedReport(findings.errors)

  const changed = drafts.filter(({ from, to }) => stored.get(from) !== to)
  if (!run.dryRun) await writeRules(db, changed)
  const updated = changed.filter(({ from }) => stored.has(from)).length
  const redirects = { total: drafts.length, created: changed.length - updated, updated }
  return { products: 0, variants: 0, created: 0, updated: 0, warnings: findings.warnings, errors: [], redirects }
}

/** Adds and updates the redirects of a file. If the report has errors, nothing was written. */
export async function importRedirects(
  db: Database,
  table: Table,
  options: ImportChoices,
  findings: Findings,
): Promise<ImportReport> {
  const headings = headingsOf(table.headers, options.map)
  const columns = findColumns(headings, REDIRECT_COLUMNS)
  const used = new Set([...columns.values()].map(({ index }) => index))
  warnOfUnreadColumns(table, headings, used, REDIRECT_COLUMNS, findings)
  const drafts = readRows(table.rows, columns, findings)

  const settings = readSettings(process.env)
  const own = { siteUrl: settings.siteUrl, languages: (await readLanguages(db, settings)).offered }
  const run = { ...options, own, findings, column: columns.get('to')?.header }
  if (options.dryRun) return importDrafts(db, drafts, run)
  return transact(db, async (trx) => {
    await lockRedirects(trx)
    return importDrafts(trx, drafts, run)
  })
}
