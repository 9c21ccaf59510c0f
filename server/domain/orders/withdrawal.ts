import { addDays, localDay } from '#shared/days'
import type { OrderWithdrawal } from '#shared/types/order'
import type { Database } from '../../db/tables'
import { readSetting } from '../settings/stored-settings'
import type { OrderRow } from './read'

/** Undefined while there is more to ship. */
async function lastParcelAt(db: Database, { number, status }: OrderRow): Promise<number | undefined> {
  if (status !== 'shipped') return undefined
  const parcel = await db.selectFrom('shipments').select('shipped_at').where('order_number', '=', number)
    .orderBy('id', 'desc').limit(1).executeTakeFirst()
  return parcel?.shipped_at
}

/** A buyer can withdraw from the moment they order, until the days after the last parcel are over. */
export async function withdrawalOf(db: Database, order: OrderRow): Promise<OrderWithdrawal | null> {
  const { withdrawalDays, timeZone } = await readSetting(db, 'orders')
  // A buyer keeps the days that they were promised, and gains those that the shop adds.
  const days = Math.max(order.withdrawal_days ?? 0, withdrawalDays ?? 0)
  if (!days && !order.withdrawn_at) return null

  const shippedAt = await lastParcelAt(db, order)
  const lastDay = shippedAt === undefined ? null : addDays(localDay(shippedAt, timeZone), days)
  const isBinding = order.status !== 'cancelled' && order.status !== 'refunded' && order.payment_state !== 'open'
  const inTime = !lastDay || localDay(Date.now(), timeZone) <= lastDay
  const at = order.withdrawn_at ? new Date(order.withdrawn_at).toISOString() : null
  return { open: isBinding && inTime && !at, lastDay, at }
}
