import { sum } from '../../pricing/rounding'
import { normalizeHeader } from '../columns'
import type { VariantDraft } from '../drafts'
import { divideStock } from '../shared-stock'
import type { WixRow } from './columns'

/** Null where stock is not counted. The classic file writes `InStock`, and the newer one `IN_STOCK`. */
export function readStock(row: WixRow): number | null | undefined {
  const word = normalizeHeader(row.text('quantity') ?? '')
  if (/^(?:instock|partiallyoutofstock|unlimited|true|yes)$/.test(word)) return null
  return /^(?:outofstock|false|no)$/.test(word) ? 0 : row.count('quantity')
}

/** Gives the product's stock to the variants that have none of their own. Its count includes those of the `others`. */
export function shareStock(lead: WixRow, sharing: VariantDraft[], others: VariantDraft[]): void {
  if (!sharing.length) return
  const count = readStock(lead)
  const left = count && Math.max(0, count - sum(others.map(({ fields }) => Math.max(0, fields.stock ?? 0))))
  if (left) divideStock(lead, left, sharing)
  else for (const { fields } of sharing) fields.stock = left
}
