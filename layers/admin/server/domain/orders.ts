import { type Expression, sql, type SqlBool } from 'kysely'
import type { AdminOrder, AdminOrderRow, OrderAction } from '#layers/admin/shared/orders'
import type { ListFilter } from '#layers/admin/shared/versioned'
import { hasFailedRefund } from '#shared/order-history'
import type { Address } from '#shared/schemas/address'
import type { Page } from '#shared/types/catalog'
import type { OrderStatus } from '#shared/types/order'
import type { Database } from '#server/db/tables'
import { type OrderRow, toSummary, viewOrder } from '#server/domain/orders/read'
import { canMove } from '#server/domain/orders/states'
import { isLapsedInvoice } from '#server/domain/payments/invoices'
import { isOnline } from '#server/domain/payments/provider'
import { pageOf } from './lists'
import { contains, hasAllWords, searchTextOr } from './search'

function toRow(order: OrderRow): AdminOrderRow {
  const { name } = JSON.parse(order.address) as Address
  return { ...toSummary(order), name, email: order.email, refundDue: order.payment_state === 'refund_due' }
}

/** `#1001` is that order, or a flat of that number. Bare digits may be any part of an order's number. */
function orderHasWord(text: Expression<string>, word: string): Expression<SqlBool> {
  if (!/^#?\d{1,15}$/.test(word)) return contains(text, word)
  const inNumber = word.startsWith('#') ? sql`number = ${Number(word.slice(1))}` : contains(sql`cast(number as text)`, word)
  return sql`(${inNumber} or ${contains(text, word)})`
}

/** Newest first, but for those to ship: there the longest wait comes first. */
export function listAllOrders(db: Database, filter: ListFilter): Promise<Page<AdminOrderRow>> {
  const { q, status, customer } = filter
  let query = db.selectFrom('orders').selectAll()
    .where(hasAllWords(searchTextOr('email'), q?.replace(/#\s+/g, '#'), orderHasWord))
    .orderBy('number', status === 'paid' ? 'asc' : 'desc')
  if (status === 'refund_due') query = query.where('payment_state', '=', status)
  else if (status) query = query.where('status', '=', status as OrderStatus)
  if (customer) query = query.where('user_id', '=', /^\d{1,15}$/.test(customer) ? Number(customer) : 0)
  return pageOf(query, filter, toRow)
}

export async function describeOrder(db: Database, locale: string, order: OrderRow): Promise<AdminOrder> {
  const view = await viewOrder(db, locale, order)
  const possible: [OrderAction, boolean][] = [
    ['pay', (canMove(order, 'paid') && !isOnline(order)) || isLapsedInvoice(order)],
    ['ship', canMove(order, 'shipped')],
    ['cancel', canMove(order, 'cancelled')],
    ['refund', canMove(order, 'refunded')],
    ['record_repayment', order.status === 'refunded' && hasFailedRefund(view.history)],
  ]
  const actions = possible.filter(([, allowed]) => allowed).map(([action]) => action)
  return { ...view, customerId: order.user_id, actions }
}
