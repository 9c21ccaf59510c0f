import { type Expression, sql, type SqlBool } from 'kysely'
import type { Database } from '#server/db/tables'
import { addressesOf, type OrderRow, toSummary } from '#server/domain/orders/read'
import type { Page } from '#shared/types/catalog'
import type { OrderStatus } from '#shared/types/order'
import type { AdminOrderRow } from '#layers/admin/shared/orders'
import type { ListFilter } from '#layers/admin/shared/versioned'
import { paginate } from '../lists'
import { contains, hasAllWords, searchTextOr } from '../search'
import { UNANSWERED_WITHDRAWALS, WAITING_ORDERS } from './waiting'

function toRow(order: OrderRow): AdminOrderRow {
  return {
    ...toSummary(order),
    name: addressesOf(order).address.name,
    email: order.email,
    refundDue: order.payment_state === 'refund_due',
    refunded: order.refunded,
    withdrawn: order.withdrawn_at !== null,
  }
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
  else if (status === 'waiting') query = query.where(sql<SqlBool>`number in (${WAITING_ORDERS})`)
  else if (status === 'withdrawal') query = query.where(sql<SqlBool>`number in (${UNANSWERED_WITHDRAWALS})`)
  else if (status) query = query.where('status', '=', status as OrderStatus)
  if (customer) query = query.where('user_id', '=', /^\d{1,15}$/.test(customer) ? Number(customer) : 0)
  return paginate(query, filter, toRow)
}
