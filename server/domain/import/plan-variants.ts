import { isDeepStrictEqual } from 'node:util'
import { MAX_VALUES_BYTES } from '#shared/product-limits'
import { groupBy } from '../../db/batches'
import { t } from '../../language'
import { formerPrice } from '../catalog/display'
import type { ProductDraft, VariantDraft, VariantFields } from './drafts'
import { NO_DATED_SALE } from './fields'
import { overlay } from './overlay'
import { BadRow, formatCount, type Findings } from './report'
import type { CountChange } from './stock-comparison'
import type { VariantRecord } from './stored'

const NEW_VARIANT: Omit<VariantRecord, 'option_values' | 'position'> = {
  sku: '',
  barcode: '',
  price: null,
  compare_at_price: null,
  ...NO_DATED_SALE,
  cost: null,
  contents: '',
  stock: null,
  backorder: 0,
  grams: 0,
  taxable: 1,
  requires_shipping: 1,
  image: null,
  removed: 0,
}

export interface VariantPlan {
  /** How many of the file's variants were taken. */
  taken: number
  /** The variants that the product will have, without removed ones. */
  live: VariantRecord[]
  changed: VariantRecord[]
  counts: CountChange[]
}

/** Keys the variant drafts by their option values as JSON. Without option columns, a variant is found by its SKU. */
function identify(product: ProductDraft, live: VariantRecord[], findings: Findings): Map<string, VariantDraft> {
  const bySku = groupBy(live, variant => variant.sku)
  const identityOf = ({ row, optionValues, fields }: VariantDraft): string => {
    if (optionValues || !live.length) return JSON.stringify(optionValues ?? [])
    const withSku = fields.sku === undefined ? [] : bySku.get(fields.sku) ?? []
    const [match, otherMatch] = live.length === 1 ? live : withSku
    if (match && !otherMatch) return match.option_values
    const message = t('The product has several variants. Add its option columns, or a SKU that only one of them has.')
    throw new BadRow(message, row)
  }

  const drafts = new Map<string, VariantDraft>()
  for (const draft of product.variants) {
    if (!draft.optionValues && live.length && Object.values(draft.fields).every(value => value === undefined)) continue
    findings.attempt(() => {
      const identity = identityOf(draft)
      if (Buffer.byteLength(identity) > MAX_VALUES_BYTES) {
        const max = formatCount(MAX_VALUES_BYTES)
        throw new BadRow(t('A variant\'s option values can take up to {max} bytes together.', { max }), draft.row)
      }
      const duplicate = drafts.get(identity)
      if (!duplicate) return drafts.set(identity, draft)
      if (!isDeepStrictEqual(duplicate.fields, draft.fields)) {
        throw new BadRow(t('Row {row} is the same product, with the same option values. Change one, or set '
          + 'the column that tells them apart to "option" with --map.', { row: duplicate.row }), draft.row)
      }
      return findings.warn(t('A repeated variant was taken once.'), draft.row)
    })
  }
  return drafts
}

/** The draft's fields, adjusted to the stored variant's sale and stock. */
function fieldsFor(draft: VariantDraft, old: VariantRecord): Partial<VariantFields> {
  const { fields, keepsSale, keepsSaleDates, inStock } = draft
  const hasDatedSale = old.sale_price !== null && (old.sale_ends_at ?? Infinity) > Date.now()
  const datesGoOn = keepsSaleDates && hasDatedSale && fields.compare_at_price !== null
  const saleGoesOn = keepsSale && formerPrice(old) !== null && Number(fields.price) > Number(old.price)
  return {
    ...fields,
    ...saleGoesOn && { price: old.price, compare_at_price: fields.price },
    ...datesGoOn && {
      price: fields.compare_at_price,
      compare_at_price: undefined,
      sale_price: fields.price,
      sale_starts_at: old.sale_starts_at,
      sale_ends_at: old.sale_ends_at,
    },
    ...inStock && old.stock !== null && old.stock <= 0 && { stock: null },
  }
}

export function planVariants(
  product: ProductDraft,
  stored: VariantRecord[],
  keepStock: boolean,
  findings: Findings,
): VariantPlan {
  const before = new Map(stored.map(variant => [variant.option_values, variant]))
  const after = new Map(before)
  const live = stored.filter(variant => !variant.removed)
  const drafts = identify(product, live, findings)
  const listsAll = !product.incomplete && drafts.size > 0 && product.variants.every(draft => draft.optionValues)

  const counts: CountChange[] = []
  let next = listsAll ? 0 : (stored.at(-1)?.position ?? -1) + 1
  for (const [identity, draft] of drafts) {
    const { row, fields } = draft
    const old = before.get(identity)
    const position = old && !listsAll ? old.position : next++
    const base = old ?? { ...NEW_VARIANT, option_values: identity, position }
    const given = fieldsFor(draft, base)
    if (old && given.stock !== undefined && given.stock !== old.stock) {
      counts.push({ variant: old, inFile: given.stock })
      if (keepStock) given.stock = undefined
    }
    const variant = overlay(base, { ...given, position, removed: 0 })
    if (variant.price === null) findings.warn(t('There is no price, so the variant is not for sale.'), row)
    if (fields.sale_price === 0) findings.warn(t('The sale price is zero, so the variant is free in its sale.'), row)
    if (fields.price === 0) findings.warn(t('The price is zero, so the variant is free.'), row)
    after.set(identity, variant)
  }
  for (const variant of listsAll ? live : []) {
    if (drafts.has(variant.option_values)) continue
    findings.warn(t('The product has variants that the file no longer lists. They were taken off sale.'), product.row)
    after.set(variant.option_values, { ...variant, removed: 1 })
  }

  const all = [...after.values()]
  return {
    taken: drafts.size,
    live: all.filter(variant => !variant.removed),
    changed: all.filter(variant => variant !== before.get(variant.option_values)),
    counts,
  }
}
