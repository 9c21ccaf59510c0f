import { sql } from 'kysely'
import { giveWay } from '#server/db/give-way'
import { readInBatches } from '#server/db/keyset'
import type { Database } from '#server/db/tables'
import { amountCell, BYTE_ORDER_MARK, type Cell, csvRow } from '#server/domain/export/csv'
import type { Page } from '#shared/types/catalog'
import { paginate } from '#layers/admin/server/domain/lists'
import type { ListFilter } from '#layers/admin/shared/versioned'
import type { BookMonth, DocumentRow, IssuedDocument } from '../../shared/types'
import { contentOf, withDocuments } from '../db/schema'
import { toOrderDocument } from './read'

const HEADERS = [
  'Date', 'Type', 'Number', 'Amends', 'Order number', 'Customer', 'Customer tax number', 'Billing country',
  'Delivery country', 'Currency', 'Tax percent', 'Net', 'Tax', 'Gross', 'Paid on',
]

function buyerOf({ buyer }: IssuedDocument): string {
  return buyer.company ?? buyer.address.name
}

/** The months that have documents, newest first. Half a year at a time, so that shoppers are served in between. */
export async function listMonths(db: Database): Promise<BookMonth[]> {
  const newest = withDocuments(db).selectFrom('documents')
    .select(({ fn }) => [
      'month',
      fn.countAll<number>().as('documents'),
      sql<number>`sum(case when kind = 'invoice' then total else -total end)`.as('total'),
    ])
    .groupBy('month').orderBy('month', 'desc').limit(6)
  const months = await newest.execute()
  for (let oldest = months.at(-1); oldest;) {
    await giveWay()
    const earlier = await newest.where('month', '<', oldest.month).execute()
    months.push(...earlier)
    oldest = earlier.at(-1)
  }
  return months
}

/** Newest first. */
export function listDocuments(db: Database, filter: ListFilter): Promise<Page<DocumentRow>> {
  const query = withDocuments(db).selectFrom('documents').selectAll().orderBy('id', 'desc')
  return paginate(filter.month ? query.where('month', '=', filter.month) : query, filter, (stored) => {
    const content = contentOf(stored)
    const { issuedOn, orderNumber, currency } = content
    const link = toOrderDocument(stored, `/orders/${orderNumber}`)
    return { ...link, issuedOn, orderNumber, currency, buyer: buyerOf(content) }
  })
}

function rowsOf(document: IssuedDocument): string[] {
  const { kind, buyer, deliveredTo, currency } = document
  const money = (amount: number): Cell => amountCell(kind === 'invoice' ? amount : -amount, currency)
  // A document over nothing still has its row, so that the accountant finds every number.
  const taxes = document.taxes.length ? document.taxes : [{ percent: 0, net: 0, tax: 0 }]
  return taxes.map(({ percent, net, tax }) => csvRow([
    document.issuedOn, kind, { code: document.number }, { code: document.amends?.number ?? null }, document.orderNumber,
    buyerOf(document), { code: buyer.taxId }, buyer.address.country, (deliveredTo ?? buyer.address).country, currency,
    percent, money(net), money(tax), money(net + tax), document.paidOn,
  ]))
}

/** Streams a month as CSV, with a row for each document and tax rate. A credit note's amounts are negative. */
export async function* exportMonth(db: Database, month: string): AsyncGenerator<string> {
  const next = withDocuments(db).selectFrom('documents').selectAll().where('month', '=', month).orderBy('id').limit(100)
  yield BYTE_ORDER_MARK + csvRow(HEADERS)
  for await (const documents of readInBatches(after => next.where('id', '>', after).execute(), row => row.id)) {
    yield documents.map(contentOf).flatMap(rowsOf).join('')
  }
}
