import { sql } from 'kysely'
import type { Database } from '#server/db/tables'

// Queries for order numbers. Each part has a partial index, and the databases use one only for a literal condition.

export const REFUNDS_DUE = sql`select number from orders where payment_state = 'refund_due'`

/** A withdrawal waits until the merchant refunds, cancels or writes a note. */
export const UNANSWERED_WITHDRAWALS = sql`
  select number from orders where withdrawn_at is not null and status not in ('cancelled', 'refunded') and not exists (
    select 1 from order_events where order_number = orders.number and happened_at >= withdrawn_at
    and kind in ('refunded_part', 'note')
  )`

/** The same rule as `hasFailedRefund`. */
const FAILED_REFUNDS = sql`
  select order_number from order_events as failure where kind = 'refund_failed' and not exists (
    select 1 from order_events as later where later.order_number = failure.order_number and later.id > failure.id
    and (later.kind = 'repaid_elsewhere' or (later.kind = 'refunded' and not exists (
      select 1 from order_events where order_number = failure.order_number and kind = 'refunded_part'
    )))
  )`

/** The orders that the merchant has something to do for: an invoice to mark, a parcel to send, or money to repay. */
export const WAITING_ORDERS = sql`
  select number from orders where status in ('awaiting_payment', 'paid') and (status = 'paid' or payment_key is null)
  union all ${REFUNDS_DUE}
  union all select order_number from refunds where made_at is null
  union all ${FAILED_REFUNDS}
  union all ${UNANSWERED_WITHDRAWALS}`

export async function countWaitingOrders(db: Database): Promise<number> {
  const { rows } = await sql<{ count: number }>`
    select count(distinct number) as count from (${WAITING_ORDERS}) as waiting`.execute(db)
  return rows[0]?.count ?? 0
}
