import type { H3Event } from 'h3'
import type { Caller } from '#server/domain/fulfilment/caller'
import type { OrderRow } from '#server/domain/orders/read'
import { currentLanguage, t } from '#server/language'
import { requireCustomer } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { CheckoutHeaders } from '#shared/schemas/checkout'
import { parseInput } from '#shared/schemas/parse'
import { toAdminOrder } from '#layers/admin/server/domain/orders/view'
import type { AdminOrder } from '#layers/admin/shared/orders'

/** The signed-in administrator, as an order's timeline names them. */
export async function actorOf(event: H3Event): Promise<string> {
  const { user } = await requireCustomer(event)
  return `${user.name} (${user.email})`
}

export async function callerOf(event: H3Event): Promise<Caller & { actor: string }> {
  const key = parseInput(CheckoutHeaders, getHeaders(event), t)['idempotency-key'] || undefined
  return { actor: await actorOf(event), key }
}

export function replyWithOrder(order: OrderRow): Promise<AdminOrder> {
  return toAdminOrder(useDb(), currentLanguage().locale, order)
}
