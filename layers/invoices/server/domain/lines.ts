import type { LineRow, Share } from '#server/domain/orders/parts'
import { translationOfLine } from '#server/domain/orders/read'
import { fractionOf, withoutPercent } from '#server/domain/pricing/rounding'
import { msg } from '#shared/messages'
import { lineName } from '#shared/order-history'
import type { DocumentLine } from '../../shared/types'

/** The part of a line that needs no unit price: what was paid for it, or refunded of it. */
function lineOf(share: Share, name: string, sku = ''): DocumentLine {
  const { amount, tax, taxPercent } = share
  return { name, sku, quantity: null, unitPrice: null, discount: 0, net: amount - tax, taxPercent }
}

/** Named as the buyer saw it, whoever causes the document. */
function itemLineOf(share: Share, row: LineRow): DocumentLine {
  const wording = translationOfLine(row)
  return { ...lineOf(share, lineName(wording), row.sku), lang: wording.lang }
}

/** A line for each share. A discount stands beside the price that it came off. */
export function invoiceLines(shares: Share[], rows: LineRow[], taxIncluded: boolean): DocumentLine[] {
  return shares.flatMap((share) => {
    const row = rows.find(({ variant_id }) => variant_id === share.variantId)
    if (!row) return share.amount ? lineOf(share, msg('Shipping')) : []
    const line = itemLineOf(share, row)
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
    if (!row) return lineOf(share, msg('Shipping'))
    const line = itemLineOf(share, row)
    if (!share.quantity) return { ...line, name: `Price reduction on ${line.name}`, reducedItem: line.name }
    return { ...line, quantity: share.quantity, unitPrice: fractionOf(line.net, 100, share.quantity) }
  })
}
