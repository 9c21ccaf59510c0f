import { t } from '../../../language'
import { combinationsOf } from '../combinations'
import type { VariantDraft } from '../drafts'
import { divideStock } from '../shared-stock'
import type { EtsyRow } from './columns'
import type { Variation } from './variations'

/** Etsy lists the variants' SKUs in an order of its own, so a list cannot say which is whose. */
export function listsSkus(row: EtsyRow): boolean {
  return Boolean(row.text('sku')?.includes(','))
}

function readSku(row: EtsyRow): string | undefined {
  if (!listsSkus(row)) return row.code('sku')
  row.warn(t('A list of SKUs was left out, since the file does not say which variant has which.'))
  return undefined
}

/** A variant for each combination of values. They share the listing's price and its quantity. */
export function readVariants(row: EtsyRow, variations: Variation[] | undefined): VariantDraft[] {
  const fields = { price: row.money('price'), stock: row.count('quantity'), sku: readSku(row) }
  const variants = combinationsOf(variations?.map(variation => variation.values) ?? [])
    .map(values => ({ row: row.number, optionValues: variations && values, fields: { ...fields } }))
  if (variants.length === 1) return variants

  row.warn(t('Etsy’s file has no price, count or SKU for each variant. '
    + 'Every variant was given the listing’s price, so check those that cost more.'))
  if (typeof fields.stock === 'number') divideStock(row, Math.max(fields.stock, 0), variants)
  return variants
}
