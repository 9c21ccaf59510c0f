import {
  fileTooLarge, type ImportError, type ImportReport, MAX_IMPORT_BYTES, type ProductChange,
} from '#shared/catalog-import'
import { MAX_VARIANTS } from '#shared/product-limits'
import { batches } from '../../db/batches'
import type { Database } from '../../db/tables'
import { lockJob, transact } from '../../db/transactions'
import { t } from '../../language'
import { readSetting } from '../settings/stored-settings'
import { loadCategoryTree } from './categories'
import { describeChange } from './changes'
import type { ProductDraft } from './drafts'
import { matchProducts } from './match'
import { openTable, type ReadOptions } from './open'
import { planProduct, type ProductPlan } from './plan'
import { planStock } from './plan-stock'
import { readProducts } from './read'
import { Findings, UnreadableFile } from './report'
import { compareStock } from './stock-comparison'
import { loadProducts, lockProducts, mostVariantsStored } from './stored'
import { writePlans } from './write'

const PRODUCTS_PER_BATCH = 200
const DESCRIBED_CHANGES = 100

interface Run extends ReadOptions {
  currency: string
  findings: Findings
}

async function planImport(trx: Database, drafts: ProductDraft[], run: Run): Promise<ProductPlan[]> {
  const { findings, onNews, keepStock = false } = run
  const tree = await loadCategoryTree(trx)
  const plans: ProductPlan[] = []
  const changes: ProductChange[] = []
  for (const batch of batches(drafts, PRODUCTS_PER_BATCH)) {
    const stored = await loadProducts(trx, batch.map(draft => draft.slug))
    for (const draft of batch) {
      const plan = findings.attempt(() => draft.stockOnly
        ? planStock(draft, stored.get(draft.slug), keepStock, findings)
        : planProduct(draft, stored.get(draft.slug), tree, keepStock, findings))
      if (!plan) continue
      plans.push(plan)
      if (plan.outcome === 'unchanged' || changes.length >= DESCRIBED_CHANGES) continue
      changes.push(describeChange(plan, stored.get(draft.slug), run.currency))
    }
    onNews?.({ kind: 'progress', progress: { stage: 'Comparing', done: plans.length, total: drafts.length } })
  }
  const stock = compareStock(drafts, plans)
  if (keepStock && stock.isStockFile) {
    findings.warn(t('The file has only stock counts, and the shop’s own were kept. So no count changes.'))
  }
  onNews?.({ kind: 'changes', changes })
  if (stock.total) onNews?.({ kind: 'stock', stock })
  return plans
}

function failedReport(errors: ImportError[]): ImportReport {
  return { products: 0, variants: 0, created: 0, updated: 0, warnings: [], errors }
}

function reportOn(plans: ProductPlan[], { findings, skipBadRows }: Run): ImportReport {
  if (skipBadRows && plans.length) findings.skipBadRows()
  if (findings.errors.length) return failedReport(findings.errors)
  return {
    products: plans.length,
    variants: plans.reduce((sum, plan) => sum + plan.variantsTaken, 0),
    created: plans.filter(plan => plan.outcome === 'created').length,
    updated: plans.filter(plan => plan.outcome === 'updated').length,
    warnings: findings.warnings,
    errors: [],
  }
}

async function importDrafts(trx: Database, given: ProductDraft[], run: Run): Promise<ImportReport> {
  await lockJob(trx, 'import')
  const drafts = await matchProducts(trx, given, run.findings)
  await lockProducts(trx, drafts.map(draft => draft.slug))
  const plans = await planImport(trx, drafts, run)
  const report = reportOn(plans, run)
  if (report.errors.length) return report

  const changed = plans.filter(plan => plan.outcome !== 'unchanged')
  let done = 0
  for (const batch of batches(changed, PRODUCTS_PER_BATCH)) {
    await writePlans(trx, batch)
    done += batch.length
    run.onNews?.({ kind: 'progress', progress: { stage: 'Writing', done, total: changed.length } })
  }
  return report
}

/** Adds and updates the products of a file. If the report has errors, nothing was written. */
export async function importCatalog(db: Database, bytes: Uint8Array, options: ReadOptions = {}): Promise<ImportReport> {
  if (bytes.length > MAX_IMPORT_BYTES) return failedReport([{ message: fileTooLarge(t) }])
  const run = { ...options, currency: await readSetting(db, 'currency'), findings: new Findings() }
  const mostVariants = Math.max(MAX_VARIANTS, await mostVariantsStored(db))
  const { timeZone } = await readSetting(db, 'orders')
  try {
    run.onNews?.({ kind: 'progress', progress: { stage: 'Reading', done: 0, total: 1 } })
    // Parse and sanitise before taking any lock. A run that writes nothing takes no lock at all.
    const shop = { currency: run.currency, timeZone, mostVariants }
    const drafts = readProducts(await openTable(bytes, options, run.findings), shop, options, run.findings)
    const writes = !run.dryRun && (run.skipBadRows || !run.findings.errors.length)
    if (writes) return await transact(db, trx => importDrafts(trx, drafts, run))
    return reportOn(await planImport(db, await matchProducts(db, drafts, run.findings), run), run)
  }
  catch (error) {
    if (error instanceof UnreadableFile) return failedReport([{ message: error.message }])
    throw error
  }
}
