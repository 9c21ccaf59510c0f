import type { H3Event } from 'h3'
import { isOrderNumber, type OrderRow, requireOwnOrder } from '../domain/orders/read'
import { textParam } from './input'
import { currentSession, notSignedIn, SESSION_COOKIE } from './session'
import { useDb } from './shop'

/** The order that the address names, if it is this visitor's. */
export async function orderParam(event: H3Event): Promise<OrderRow> {
  const session = await currentSession(event)
  const reference = textParam(event, 'reference')
  const sessionHasEnded = !session && getCookie(event, SESSION_COOKIE)
  if (sessionHasEnded && isOrderNumber(reference)) throw notSignedIn()
  return requireOwnOrder(useDb(), reference, session?.user ?? null)
}
