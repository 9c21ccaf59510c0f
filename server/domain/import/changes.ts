import type { ProductChange } from '#shared/catalog-import'
import { toDecimal } from '#shared/money'
import { plural } from '#shared/text'
import type { ProductPlan } from './plan'
import type { ProductRecord, StoredProduct, VariantRecord } from './stored'

const PRODUCT_WORDS: Partial<Record<keyof ProductRecord, string>> = {
  title: 'title',
  description_html: 'description',
  brand: 'brand',
  type: 'type',
  tags: 'tags',
  option_names: 'options',
  seo_title: 'search title',
  seo_description: 'search description',
  tax_class: 'tax class',
  maker: 'maker',
  safety: 'safety information',
}

type Pair = [old: VariantRecord, now: VariantRecord]

/** Describes one field's changes: the first as an example, and how many more there are. */
function describe(pairs: Pair[], label: string, show: (variant: VariantRecord) => string): string | undefined {
  const [first, ...more] = pairs.filter(([old, now]) => show(old) !== show(now))
  return first && `${label} ${first.map(show).join(' → ')}${more.length ? ` and ${more.length} more` : ''}`
}

/** Describes a product's planned changes for the import preview. */
export function describeChange(plan: ProductPlan, stored: StoredProduct | undefined, currency: string): ProductChange {
  const { record, changedVariants } = plan
  const money = (amount: number | null): string => amount === null ? 'none' : toDecimal(amount, currency)
  if (!stored) {
    const [lowest, ...higher] = new Set(changedVariants.flatMap(({ price }) => price ?? []).sort((a, b) => a - b))
    const price = lowest === undefined ? 'no price' : `${higher.length ? 'from ' : ''}${money(lowest)} ${currency}`
    const details = [plural(plan.variantsTaken, 'variant'), price, ...record.status === 'active' ? [] : [record.status]]
    return { title: record.title, isNew: true, details }
  }

  const live = new Map(stored.variants.filter(old => !old.removed).map(old => [old.option_values, old]))
  const pairs = changedVariants.flatMap((now): Pair[] => {
    const old = live.get(now.option_values)
    return old ? [[old, now]] : []
  })
  const [added, removed] = [changedVariants.length - pairs.length, pairs.filter(([, now]) => now.removed).length]
  const details = [
    record.status !== stored.record.status && `${stored.record.status} → ${record.status}`,
    describe(pairs, 'price', variant => money(variant.price)),
    describe(pairs, 'compare-at price', variant => money(variant.compare_at_price)),
    describe(pairs, 'sale price', variant => money(variant.sale_price)),
    describe(pairs, 'contents', variant => variant.contents || 'none'),
    describe(pairs, 'stock', variant => String(variant.stock ?? 'not counted')),
    describe(pairs, 'SKU', variant => variant.sku || 'none'),
    added > 0 && plural(added, 'new variant'),
    removed > 0 && `${plural(removed, 'variant')} taken off sale`,
    ...(Object.keys(PRODUCT_WORDS) as (keyof ProductRecord)[])
      .map(key => record[key] !== stored.record[key] && PRODUCT_WORDS[key]),
    plan.categories && 'categories',
    plan.changedImages.length + plan.droppedImageIds.length > 0 && 'images',
  ].filter(detail => typeof detail === 'string')
  return { title: record.title, isNew: false, details: details.length ? details : ['variant details'] }
}
