import type { ProductChange } from '#shared/catalog-import'
import { msg } from '#shared/messages'
import { toDecimal } from '#shared/money'
import { formatNumber } from '#shared/numbers'
import type { ProductStatus } from '../../db/tables'
import { t } from '../../language'
import { messageLocale } from '../../message-locale'
import type { ProductPlan } from './plan'
import type { ProductRecord, StoredProduct, VariantRecord } from './stored'

const PRODUCT_WORDS: Partial<Record<keyof ProductRecord, string>> = {
  title: msg('title'),
  description_html: msg('description'),
  brand: msg('brand'),
  type: msg('type'),
  tags: msg('tags'),
  option_names: msg('options'),
  seo_title: msg('search title'),
  seo_description: msg('search description'),
  tax_class: msg('tax class'),
  maker: msg('maker'),
  safety: msg('safety information'),
}

const STATUS_WORDS: Record<ProductStatus, string> = {
  active: msg('active'),
  draft: msg('draft'),
  archived: msg('archived'),
}

type Pair = [old: VariantRecord, now: VariantRecord]

/** Describes one field's changes: the first as an example, and how many more there are. */
function describe(pairs: Pair[], message: string, show: (variant: VariantRecord) => string): string | undefined {
  const [first, ...more] = pairs.filter(([old, now]) => show(old) !== show(now))
  if (!first) return undefined
  const change = t(message, { before: show(first[0]), after: show(first[1]) })
  return more.length ? t('{count, plural, other {{change} and # more}}', { change, count: more.length }) : change
}

function describePrices(variants: VariantRecord[], money: (amount: number) => string, currency: string): string {
  const [lowest, ...higher] = new Set(variants.flatMap(({ price }) => price ?? []).sort((a, b) => a - b))
  if (lowest === undefined) return t('no price')
  const price = `${money(lowest)} ${currency}`
  return higher.length ? t('from {price}', { price }) : price
}

/** Describes a product's planned changes for the import preview. */
export function describeChange(plan: ProductPlan, stored: StoredProduct | undefined, currency: string): ProductChange {
  const { record, changedVariants } = plan
  const [none, notCounted, status] = [t('none'), t('not counted'), t(STATUS_WORDS[record.status])]
  const decimalMark = formatNumber(1.5, messageLocale()).charAt(1)
  const money = (amount: number | null): string =>
    amount === null ? none : toDecimal(amount, currency).replace('.', decimalMark)
  if (!stored) {
    const details = [
      t('{count, plural, one {# variant} other {# variants}}', { count: plan.variantsTaken }),
      describePrices(changedVariants, money, currency),
      ...record.status === 'active' ? [] : [status],
    ]
    return { title: record.title, isNew: true, details }
  }

  const live = new Map(stored.variants.filter(old => !old.removed).map(old => [old.option_values, old]))
  const pairs = changedVariants.flatMap((now): Pair[] => {
    const old = live.get(now.option_values)
    return old ? [[old, now]] : []
  })
  const [added, removed] = [changedVariants.length - pairs.length, pairs.filter(([, now]) => now.removed).length]
  const details = [
    record.status !== stored.record.status && `${t(STATUS_WORDS[stored.record.status])} → ${status}`,
    describe(pairs, msg('price {before} → {after}'), variant => money(variant.price)),
    describe(pairs, msg('compare-at price {before} → {after}'), variant => money(variant.compare_at_price)),
    describe(pairs, msg('sale price {before} → {after}'), variant => money(variant.sale_price)),
    describe(pairs, msg('contents {before} → {after}'), variant => variant.contents || none),
    describe(pairs, msg('stock {before} → {after}'), variant => String(variant.stock ?? notCounted)),
    describe(pairs, msg('SKU {before} → {after}'), variant => variant.sku || none),
    added > 0 && t('{count, plural, one {# new variant} other {# new variants}}', { count: added }),
    removed > 0
    && t('{count, plural, one {# variant taken off sale} other {# variants taken off sale}}', { count: removed }),
    ...(Object.keys(PRODUCT_WORDS) as (keyof ProductRecord)[])
      .flatMap(key => record[key] === stored.record[key] ? [] : PRODUCT_WORDS[key] ?? []).map(word => t(word)),
    plan.categories && t('categories'),
    plan.changedImages.length + plan.droppedImageIds.length > 0 && t('images'),
  ].filter(detail => typeof detail === 'string')
  return { title: record.title, isNew: false, details: details.length ? details : [t('variant details')] }
}
