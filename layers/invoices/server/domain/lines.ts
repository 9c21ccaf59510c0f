import type { LineRow, Share } from '#server/domain/orders/parts'
import { toLine } from '#server/domain/orders/read'
import { fractionOf, withoutPercent } from '#server/domain/pricing/rounding'
import { lineName } from '#shared/order-history'
import type { DocumentLine } from '../../shared/types'

/** The part of a line that needs no unit price: what was paid for it, or refunded of it. */
function lineOf(share: Share, name: string, sku = ''): DocumentLine {
  const { amount, tax, taxPercent } = share
  return { name, sku, quantity: null, unitPrice: null, discount: 0, net: amount - tax, taxPercent }
}

/** A line for each share. A discount stands beside the price that it came off. */
export function invoiceLines(shares: Share[], rows: LineRow[], taxIncluded: boolean): DocumentLine[] {
  return shares.flatMap((share) => {
    const row = rows.find(({ variant_id }) => variant_id === share.variantId)
    if (!row) return share.amount ? lineOf(share, 'Shipping') : []
    const line = lineOf(share, lineName(toLine(row)), row.sku)
    const beforeDiscount = row.discount
      ? Math.max(withoutPercent(row.unit_price * row.quantity, taxIncluded ? share.taxPercent : 0), line.net)
      : line.net
    const unitPrice = fractionOf(beforeDiscount, 100, row.quantity)
    return { ...line, quantity: row.quantity, unitPrice, discount: beforeDiscount - line.net }
  })
}

export function creditLines(shares: Share[], rows: LineRow[]): DocumentLine[] {
  return shares.map((share) => {
    const row = rows.find(({ variant_id }) => variant_id === share.variantId)
    if (!row) return lineOf(share, 'Shipping')
    const name = lineName(toLine(row))
    if (!share.quantity) return lineOf(share, `Price reduction on ${name}`, row.sku)
    const line = lineOf(share, name, row.sku)
    return { ...line, quantity: share.quantity, unitPrice: fractionOf(line.net, 100, share.quantity) }
  })
}
