import type { ImportReport, ProductChange } from '#shared/catalog-import'
import { batches } from '../../db/batches'
import type { Database } from '../../db/tables'
import { lockJob, transact } from '../../db/transactions'
import { t } from '../../language'
import { loadCategoryTree } from './categories'
import { describeChange } from './changes'
import type { ProductDraft } from './drafts'
import { matchProducts } from './match'
import type { ReadOptions } from './open'
import { planProduct, type ProductPlan } from './plan'
import { planStock } from './plan-stock'
import { failedReport, type Findings } from './report'
import { compareStock } from './stock-comparison'
import { loadProducts, lockProducts } from './stored'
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
  if (keepStock && stock.isStockFile && stock.total) {
    findings.warn(t('The file has only stock counts, and the shop’s own were kept. So no count changes.'))
  }
  onNews?.({ kind: 'changes', changes })
  onNews?.({ kind: 'stock', stock })
  return plans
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

/** Compares the drafts with the shop, and writes what differs. */
export async function importProducts(db: Database, drafts: ProductDraft[], run: Run): Promise<ImportReport> {
  // A run that writes nothing takes no lock.
  const writes = !run.dryRun && (run.skipBadRows || !run.findings.errors.length)
  if (writes) return transact(db, trx => importDrafts(trx, drafts, run))
  return reportOn(await planImport(db, await matchProducts(db, drafts, run.findings), run), run)
}
