import { type Expression, sql, type SqlBool } from 'kysely'
import type { Database } from '#server/db/tables'
import { isPostgres } from '#server/db/transactions'
import { addressesOf, type OrderRow, toSummary } from '#server/domain/orders/read'
import type { Page } from '#shared/types/catalog'
import type { AdminOrderRow } from '#layers/admin/shared/orders'
import type { ListFilter } from '#layers/admin/shared/versioned'
import { paginateKeys } from '../large-search'
import { paginate } from '../lists'
import { orderHasWords, orderWords, planSearch } from './search'
import { REFUNDS_DUE, UNANSWERED_WITHDRAWALS, WAITING_ORDERS } from './waiting'

/** The values of the filter `status` that are not an order's status. */
const TO_DO = new Map([
  ['refund_due', REFUNDS_DUE],
  ['waiting', WAITING_ORDERS],
  ['withdrawal', UNANSWERED_WITHDRAWALS],
])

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

/** Filters that have an index and leave few orders, so that a search can simply read them all. */
function narrowFilters({ status = '', customer = '' }: ListFilter): Expression<SqlBool>[] {
  const userId = /^\d{1,15}$/.test(customer) ? Number(customer) : 0
  // As a list of numbers, or SQLite might start with the index of a status that most orders have.
  const ofCustomer = customer ? sql`select number from orders where user_id = ${userId}` : undefined
  return [TO_DO.get(status), ofCustomer].flatMap(numbers => numbers ? sql<SqlBool>`number in (${numbers})` : [])
}

/** Newest first. Orders to ship are oldest first, since those have waited longest. */
export async function listAllOrders(db: Database, filter: ListFilter): Promise<Page<AdminOrderRow>> {
  const [words, narrow] = [orderWords(filter.q), narrowFilters(filter)]
  const status = TO_DO.has(filter.status ?? '') ? undefined : filter.status
  const direction = status === 'paid' ? 'asc' : 'desc'
  let query = db.selectFrom('orders').selectAll().orderBy('number', direction)

  // PostgreSQL chooses its own index, and does not block the process.
  if (words.length && !narrow.length && !isPostgres(db)) {
    const found = await paginateKeys(db, await planSearch(db, words, status), direction, filter)
    return { ...found, items: (await query.where('number', 'in', found.items).execute()).map(toRow) }
  }
  for (const condition of narrow) query = query.where(condition)
  if (status) query = query.where(sql<SqlBool>`status = ${status}`)
  if (words.length) query = query.where(orderHasWords(words))
  return paginate(query, filter, toRow)
}
