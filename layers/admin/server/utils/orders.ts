import type { H3Event } from 'h3'
import type { OrderRow } from '#server/domain/orders/read'
import { requireCustomer } from '#server/utils/session'
import { useDb, useSettings } from '#server/utils/shop'
import { CheckoutHeaders } from '#shared/schemas/checkout'
import { parseInput } from '#shared/schemas/parse'
import { toAdminOrder } from '#layers/admin/server/domain/orders/view'
import type { AdminOrder } from '#layers/admin/shared/orders'

/** The signed-in administrator, as an order's timeline names them. */
export async function actorOf(event: H3Event): Promise<string> {
  const { user } = await requireCustomer(event)
  return `${user.name} (${user.email})`
}

export function idempotencyKeyOf(event: H3Event): string | undefined {
  return parseInput(CheckoutHeaders, getHeaders(event))['idempotency-key'] || undefined
}

export function replyWithOrder(order: OrderRow): Promise<AdminOrder> {
  return toAdminOrder(useDb(), useSettings().locale, order)
}
