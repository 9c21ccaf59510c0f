import type { Updateable } from 'kysely'
import { ShopError } from '#shared/errors'
import type { OrderEventKind, OrderStatus, PrivateEventKind } from '#shared/types/order'
import type { Database, Tables } from '../../db/tables'
import { isPostgres, lockRows, transact } from '../../db/transactions'
import { t } from '../../language'
import { callExtensions } from '../../shop-extensions'
import { type EventRow, type OrderRow, requireOrder } from './read'

/** The order's state machine: every allowed change of status. Each key is also the event's name in the history. */
export const MOVES = {
  paid: { from: ['awaiting_payment'], to: 'paid' },
  /** This and `refunded` happen once nothing is left. A part is an event that changes no status. */
  shipped: { from: ['paid'], to: 'shipped' },
  cancelled: { from: ['awaiting_payment'], to: 'cancelled' },
  expired: { from: ['awaiting_payment'], to: 'cancelled' },
  given_up: { from: ['awaiting_payment'], to: 'cancelled' },
  failed: { from: ['awaiting_payment'], to: 'cancelled' },
  revived: { from: ['cancelled'], to: 'paid' },
  refunded: { from: ['paid', 'shipped', 'cancelled'], to: 'refunded' },
} satisfies Partial<Record<OrderEventKind, { from: OrderStatus[], to: OrderStatus }>>

export type Move = keyof typeof MOVES

type Columns = Omit<Updateable<Tables['orders']>, 'status'>

export function canMove({ status, payment_state }: Pick<OrderRow, 'status' | 'payment_state'>, name: Move): boolean {
  // A cancelled order has nothing to refund, unless a payment arrived after it was cancelled.
  if (name === 'refunded' && status === 'cancelled') return payment_state === 'refund_due'
  return MOVES[name].from.some(from => from === status)
}

function whyNot({ number, status }: OrderRow, wanted: OrderStatus): string {
  if (status === wanted) {
    return t('Order {number} is {status, select, paid {paid} shipped {shipped} cancelled {cancelled} other {refunded}} '
      + 'already.', { number, status })
  }
  return t('Order {number} is {status, select, awaiting_payment {awaiting payment} paid {paid} shipped {shipped} '
    + 'cancelled {cancelled} other {refunded}}, so it cannot be marked as '
    + '{wanted, select, paid {paid} shipped {shipped} cancelled {cancelled} other {refunded}}.',
  { number, status, wanted })
}

export function requireMove(order: OrderRow, name: Move): void {
  if (!canMove(order, name)) throw new ShopError('WRONG_ORDER_STATE', whyNot(order, MOVES[name].to))
}

/** Runs `work` in a transaction. It first locks the buyer's cart and the order, and then reads the order again. */
export function changeOrder<Result>(
  db: Database,
  number: number,
  work: (trx: Database, order: OrderRow) => Promise<Result>,
): Promise<Result> {
  return transact(db, async (trx) => {
    if (isPostgres(trx)) {
      const { shopper_id } = await requireOrder(trx, number)
      await lockRows(trx, 'shoppers', shopper_id ? [shopper_id] : [])
      await trx.selectFrom('orders').select('number').where('number', '=', number).forNoKeyUpdate().execute()
    }
    return work(trx, await requireOrder(trx, number))
  })
}

export type EventFacts = Partial<Pick<EventRow, 'reference' | 'actor' | 'detail'>>

/** Returns the event's id. */
export async function recordEvent(
  trx: Database,
  number: number,
  kind: OrderEventKind | PrivateEventKind,
  facts: EventFacts = {},
): Promise<number> {
  const { id } = await trx.insertInto('order_events')
    .values({ order_number: number, kind, ...facts, happened_at: Date.now() }).returning('id').executeTakeFirstOrThrow()
  return id
}

export function updateOrder(trx: Database, number: number, columns: Columns): Promise<OrderRow> {
  return trx.updateTable('orders').set(columns).where('number', '=', number).returningAll().executeTakeFirstOrThrow()
}

/** The only code that changes an order's status. Any change also clears `hold_until`. */
export async function moveOrder(
  trx: Database,
  order: OrderRow,
  name: Move,
  columns: Columns = {},
  facts: EventFacts = {},
): Promise<OrderRow> {
  requireMove(order, name)
  await recordEvent(trx, order.number, name, facts)
  const moved = await trx.updateTable('orders').set({ ...columns, status: MOVES[name].to, hold_until: null })
    .where('number', '=', order.number).returningAll().executeTakeFirstOrThrow()
  if (moved.status === 'paid') await callExtensions(extension => extension.orderPaid?.(trx, moved))
  return moved
}
