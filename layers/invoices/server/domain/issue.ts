import type { Database } from '#server/db/tables'
import { lockJob } from '#server/db/transactions'
import {
  isMade, lineRowsOf, paidShares, type RefundRow, refundsOf, type Share, sharesOf,
} from '#server/domain/orders/parts'
import { addressesOf, eventsOf, type OrderRow } from '#server/domain/orders/read'
import { changeOrder } from '#server/domain/orders/states'
import { sum } from '#server/domain/pricing/rounding'
import { sumByRate } from '#server/domain/pricing/tax'
import { readSetting } from '#server/domain/settings/stored-settings'
import { t } from '#server/language'
import { localDay } from '#shared/days'
import { fieldError, ShopError } from '#shared/errors'
import type { DocumentKind, DocumentLine, IssuedDocument } from '../../shared/types'
import { contentOf, withDocuments } from '../db/schema'
import { creditLines, invoiceLines } from './lines'
import { documentsOf } from './read'

interface Draft {
  shares: Share[]
  lines: DocumentLine[]
  paidAt: number
  /** Both are set for a credit note. */
  invoice?: IssuedDocument
  refundId?: number
}

function numberOf(prefix: string, kind: DocumentKind, place: number): string {
  // A digit just before the place would read as a part of it.
  const start = /\d$/.test(prefix) ? `${prefix}-` : prefix
  return `${start}${kind === 'invoice' ? '' : 'CN-'}${String(place).padStart(5, '0')}`
}

/**
 * The number is taken in the transaction of the payment or refund, under a lock. So a crash takes back both, and the
 * series has no gap. A database sequence would skip a number then.
 */
async function nextPlace(trx: Database, kind: DocumentKind): Promise<number> {
  await lockJob(trx, 'documents')
  const last = await withDocuments(trx).selectFrom('documents').select('place').where('kind', '=', kind)
    .orderBy('place', 'desc').limit(1).executeTakeFirst()
  return (last?.place ?? 0) + 1
}

function partiesOf(order: OrderRow): Pick<IssuedDocument, 'buyer' | 'deliveredTo'> {
  const { address, billingAddress } = addressesOf(order)
  return {
    buyer: { company: order.company, address: billingAddress ?? address, taxId: order.tax_id },
    deliveredTo: billingAddress && order.shipping_method && !order.pickup ? address : null,
  }
}

async function issue(trx: Database, order: OrderRow, draft: Draft): Promise<void> {
  const { shares, lines, paidAt, invoice, refundId } = draft
  const { seller, invoicePrefix, exemptionNote, timeZone } = await readSetting(trx, 'orders')
  const kind = invoice ? 'credit_note' : 'invoice'
  const place = await nextPlace(trx, kind)
  // A credit note takes back the invoice's tax, so it keeps that country even if the order was corrected since.
  const { buyer, deliveredTo } = invoice ?? partiesOf(order)
  const taxes = sumByRate(shares)
  const content: IssuedDocument = {
    kind,
    number: numberOf(invoicePrefix, kind, place),
    issuedOn: localDay(Date.now(), timeZone),
    paidOn: localDay(paidAt, timeZone),
    amends: invoice ? { number: invoice.number, issuedOn: invoice.issuedOn } : null,
    orderNumber: order.number,
    language: order.language ?? undefined,
    // An invoice needs its credit note, even after the seller's details were removed.
    seller: seller.name || !invoice ? seller : invoice.seller,
    buyer,
    deliveredTo,
    currency: order.currency,
    lines,
    taxes,
    total: sum(shares.map(share => share.amount)),
    exemptionNote: taxes.some(({ percent }) => !percent) ? invoice?.exemptionNote ?? (exemptionNote || null) : null,
  }
  await withDocuments(trx).insertInto('documents').values({
    kind,
    place,
    number: content.number,
    order_number: order.number,
    refund_id: refundId,
    month: content.issuedOn.slice(0, 7),
    total: content.total,
    content: JSON.stringify(content),
  }).execute()
}

async function hasSeller(db: Database): Promise<boolean> {
  return (await readSetting(db, 'orders')).seller.name !== ''
}

/** Does nothing until the seller's details are set. */
export async function issueInvoice(trx: Database, order: OrderRow, paidAt = Date.now()): Promise<void> {
  if (!await hasSeller(trx)) return
  const rows = await lineRowsOf(trx, order.number)
  const shares = paidShares(order, rows)
  await issue(trx, order, { shares, lines: invoiceLines(shares, rows, Boolean(order.tax_included)), paidAt })
}

/** Does nothing for an order that has no invoice to amend. */
export async function issueCreditNote(trx: Database, order: OrderRow, refund: RefundRow): Promise<void> {
  const [invoice] = await documentsOf(trx, order.number)
  if (!invoice) return
  const shares = sharesOf(refund)
  const lines = creditLines(shares, await lineRowsOf(trx, order.number))
  const paidAt = refund.made_at ?? Date.now()
  await issue(trx, order, { shares, lines, paidAt, invoice: contentOf(invoice), refundId: refund.id })
}

/** For an order that was paid before the seller's details were set: its invoice, and a credit note for each refund. */
export function issueLate(db: Database, number: number): Promise<OrderRow> {
  return changeOrder(db, number, async (trx, order) => {
    const refuse = (reason: string): ShopError => fieldError('WRONG_ORDER_STATE', 'orderNumber', reason)
    const payment = (await eventsOf(trx, number)).find(({ kind }) => kind === 'paid' || kind === 'revived')
    if (!payment) throw refuse(t('Order {number} has not been paid.', { number }))
    if ((await documentsOf(trx, number)).length) throw refuse(t('Order {number} has an invoice already.', { number }))
    if (!await hasSeller(trx)) throw new ShopError('WRONG_ORDER_STATE', t('Set the seller’s details first.'))

    await issueInvoice(trx, order, payment.happened_at)
    for (const refund of (await refundsOf(trx, number)).filter(isMade)) await issueCreditNote(trx, order, refund)
    return order
  })
}
