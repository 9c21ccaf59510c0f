import type { Selectable } from 'kysely'
import { addDays, localDay } from '#shared/days'
import type { OrderSettings } from '#shared/schemas/settings'
import type { OrderWithdrawal } from '#shared/types/order'
import type { Tables } from '../../db/tables'

type Order = Pick<Selectable<Tables['orders']>, 'status' | 'payment_state' | 'withdrawal_days' | 'withdrawn_at'>
type Event = Pick<Selectable<Tables['order_events']>, 'kind' | 'happened_at'>

/** A buyer can withdraw from the moment they order, until the days after the last parcel are over. */
export function withdrawalOf(order: Order, events: Event[], settings: OrderSettings): OrderWithdrawal | null {
  // A buyer keeps the days that they were promised, and gains those that the shop adds.
  const days = Math.max(order.withdrawal_days ?? 0, settings.withdrawalDays ?? 0)
  if (!days && !order.withdrawn_at) return null

  const shippedAt = events.findLast(event => event.kind === 'shipped')?.happened_at
  const lastDay = shippedAt === undefined ? null : addDays(localDay(shippedAt, settings.timeZone), days)
  const isBinding = order.status !== 'cancelled' && order.status !== 'refunded' && order.payment_state !== 'open'
  const inTime = !lastDay || localDay(Date.now(), settings.timeZone) <= lastDay
  const at = order.withdrawn_at ? new Date(order.withdrawn_at).toISOString() : null
  return { open: isBinding && inTime && !at, lastDay, at }
}
