import type { StockComparison } from '#shared/catalog-import'
import { parseList } from '../../db/json'
import type { ProductDraft } from './drafts'
import type { VariantRecord } from './stored'

const LISTED_DIFFERENCES = 100

/** A stored variant for which the file has another count. */
export interface CountChange {
  variant: VariantRecord
  inFile: number | null
}

function givesOnly(fields: object, names: string[]): boolean {
  return Object.entries(fields).every(([name, value]) => value === undefined || names.includes(name))
}

/** Whether the draft has nothing but counts, and what is needed to find their variants. */
function hasOnlyCounts({ fields, categories, images, variants }: ProductDraft): boolean {
  return !categories && !images && givesOnly(fields, ['title'])
    && variants.every(variant => givesOnly(variant.fields, ['stock', 'sku', 'barcode']))
}

export function compareStock(
  drafts: ProductDraft[],
  plans: { record: { title: string }, counts: CountChange[] }[],
): StockComparison {
  const differing = plans.filter(plan => plan.counts.length)
  const differences = differing.slice(0, LISTED_DIFFERENCES).flatMap(({ record, counts }) =>
    counts.slice(0, LISTED_DIFFERENCES).map(({ variant, inFile }) =>
      ({ title: record.title, variant: parseList(variant.option_values).join(' / '), inShop: variant.stock, inFile })))
  return {
    differences: differences.slice(0, LISTED_DIFFERENCES),
    total: differing.reduce((sum, plan) => sum + plan.counts.length, 0),
    isStockFile: drafts.every(hasOnlyCounts)
      && drafts.some(({ variants }) => variants.some(({ fields }) => fields.stock !== undefined)),
  }
}
