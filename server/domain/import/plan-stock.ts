import { groupBy } from '../../db/batches'
import { parseList } from '../../db/json'
import { t } from '../../language'
import type { ProductDraft, VariantDraft } from './drafts'
import type { ProductPlan } from './plan'
import { BadRow, type Findings, quoted } from './report'
import type { CountChange } from './stock-comparison'
import type { StoredProduct, VariantRecord } from './stored'

const keyOf = (values: string[]): string => JSON.stringify(values.map(value => value.toLowerCase()))

/** Returns a function that finds a live variant by its option values, or else by its SKU. */
function variantFinder(product: ProductDraft, stored: StoredProduct): (draft: VariantDraft) => VariantRecord {
  const live = stored.variants.filter(variant => !variant.removed)
  const exact = new Map(live.map(variant => [variant.option_values, variant]))
  const byValues = groupBy(live, variant => keyOf(parseList(variant.option_values)))
  const bySku = groupBy(live.filter(variant => variant.sku), variant => variant.sku)
  // The file's options may be in another order than the shop's.
  const places = parseList(stored.record.option_names).map(name => product.optionNames?.indexOf(name) ?? -1)
  const isReordered = places.length === product.optionNames?.length && !places.includes(-1)

  return ({ row, optionValues = [], fields }) => {
    const values = isReordered ? places.flatMap(place => optionValues[place] ?? []) : optionValues
    const [match, otherMatch] = byValues.get(keyOf(values)) ?? bySku.get(fields.sku ?? '') ?? []
    const found = exact.get(JSON.stringify(values)) ?? (otherMatch ? undefined : match)
    if (found) return found
    const variant = quoted(optionValues.join(' / ') || fields.sku || '')
    throw new BadRow(t('The shop’s product has no variant {variant}. Import the products first.', { variant }), row)
  }
}

/** Plans a file that has only counts. It changes nothing else, and adds or removes no variant. */
export function planStock(
  draft: ProductDraft,
  stored: StoredProduct | undefined,
  keepStock: boolean,
  findings: Findings,
): ProductPlan | undefined {
  if (!stored) {
    const message = t('The shop has no product {handle}. Import the products first.', { handle: quoted(draft.slug) })
    throw new BadRow(message, draft.row)
  }
  const find = variantFinder(draft, stored)
  const rows = new Map<VariantRecord, number>()
  const counts: CountChange[] = []
  for (const given of draft.variants) {
    findings.attempt(() => {
      const [variant, inFile] = [find(given), given.fields.stock]
      const row = rows.get(variant)
      if (row) throw new BadRow(t('Row {row} has a count for the same variant. Remove one.', { row }), given.row)
      rows.set(variant, given.row)
      if (inFile !== undefined && inFile !== variant.stock) counts.push({ variant, inFile })
    })
  }
  if (!rows.size) return undefined

  const changedVariants = keepStock ? [] : counts.map(({ variant, inFile }) => ({ ...variant, stock: inFile }))
  return {
    slug: draft.slug,
    outcome: changedVariants.length ? 'updated' : 'unchanged',
    variantsTaken: rows.size,
    record: stored.record,
    categories: undefined,
    changedImages: [],
    droppedImageIds: [],
    changedVariants,
    counts,
  }
}
