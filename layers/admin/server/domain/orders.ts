import { type Expression, sql, type SqlBool } from 'kysely'
import type { Database } from '#server/db/tables'
import { type OrderRow, toSummary, viewOrder } from '#server/domain/orders/read'
import { canMove } from '#server/domain/orders/states'
import { isLapsedInvoice } from '#server/domain/payments/invoices'
import { isOnline } from '#server/domain/payments/provider'
import { hasFailedRefund } from '#shared/order-history'
import type { Address } from '#shared/schemas/address'
import type { Page } from '#shared/types/catalog'
import type { OrderStatus } from '#shared/types/order'
import type { AdminOrder, AdminOrderRow, OrderAction } from '#layers/admin/shared/orders'
import type { ListFilter } from '#layers/admin/shared/versioned'
import { paginate } from './lists'
import { contains, hasAllWords, searchTextOr } from './search'

function toRow(order: OrderRow): AdminOrderRow {
  const { name } = JSON.parse(order.address) as Address
  return { ...toSummary(order), name, email: order.email, refundDue: order.payment_state === 'refund_due' }
}

/** `#1001` matches that order, or an address with `#1001`. Digits alone match any part of an order's number. */
function orderHasWord(text: Expression<string>, word: string): Expression<SqlBool> {
  if (!/^#?\d{1,15}$/.test(word)) return contains(text, word)
  const inNumber = word.startsWith('#')
    ? sql`number = ${Number(word.slice(1))}`
    : contains(sql`cast(number as text)`, word)
  return sql`(${inNumber} or ${contains(text, word)})`
}

/** Newest first. Orders to ship are oldest first, since those have waited longest. */
export function listAllOrders(db: Database, filter: ListFilter): Promise<Page<AdminOrderRow>> {
  const { q, status, customer } = filter
  let query = db.selectFrom('orders').selectAll()
    .where(hasAllWords(searchTextOr('email'), q?.replace(/#\s+/g, '#'), orderHasWord))
    .orderBy('number', status === 'paid' ? 'asc' : 'desc')
  if (status === 'refund_due') query = query.where('payment_state', '=', status)
  else if (status) query = query.where('status', '=', status as OrderStatus)
  if (customer) query = query.where('user_id', '=', /^\d{1,15}$/.test(customer) ? Number(customer) : 0)
  return paginate(query, filter, toRow)
}

export async function toAdminOrder(db: Database, locale: string, order: OrderRow): Promise<AdminOrder> {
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
