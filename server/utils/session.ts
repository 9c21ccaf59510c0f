import type { H3Event } from 'h3'
import { ShopError } from '#shared/errors'
import { SIGNED_IN_HEADER } from '#shared/headers'
import { readUnwatched } from '#shared/request-watch'
import {
  type CustomerSession, extendSession, findSession, type Session, SESSION_MS, startSession,
} from '../domain/accounts/sessions'
import { t } from '../language'
import { isHttps } from './client'
import { useDb } from './shop'
import { visitOf } from './visit'

export const SESSION_COOKIE = 'bodega_session'

export function setSessionCookie(event: H3Event, session: Session | null): void {
  const maxAge = session ? SESSION_MS / 1000 : 0
  const secure = isHttps(event)
  setCookie(event, SESSION_COOKIE, session?.token ?? '', { httpOnly: true, sameSite: 'lax', secure, maxAge })
}

/** For the routes that say who is signed in, or change it. Others use `currentSession`. */
export async function sessionOfCookie(event: H3Event): Promise<Session | null> {
  // The page cache serves only visitors without this cookie.
  const token = readUnwatched(event, () => getCookie(event, SESSION_COOKIE))
  if (!token) return null
  // A page asks for the user, the cart and the wishlist. One look-up serves them all, unless the request writes.
  const visit = visitOf(event)
  visit.sessionToken ??= token
  const canShare = visit.outer.method === 'GET' && visit.sessionToken === token
  return canShare ? visit.session ??= findSession(useDb(), token) : findSession(useDb(), token)
}

export function notSignedIn(): ShopError {
  return new ShopError('NOT_SIGNED_IN', t('Please sign in to go on.'))
}

/** For reads. It sets no cookie, since one set during SSR would never reach the browser. */
export async function currentSession(event: H3Event): Promise<Session | null> {
  const session = await sessionOfCookie(event)
  // The browser says which customer its page shows. Without this check, a page whose session has ended elsewhere would
  // go on showing that customer, with a guest's empty cart.
  const shown = readUnwatched(event, () => getHeader(event, SIGNED_IN_HEADER))
  if (shown && shown !== String(session?.user?.id)) throw notSignedIn()
  return session
}

/** For writes. A visitor's first write starts their session. */
export async function ensureSession(event: H3Event): Promise<Session> {
  const session = await currentSession(event)
  if (session) {
    const extended = await extendSession(useDb(), session)
    if (extended) setSessionCookie(event, extended)
    return session
  }
  const started = await startSession(useDb(), null)
  setSessionCookie(event, started)
  return started
}

export async function requireCustomer(event: H3Event): Promise<CustomerSession> {
  const session = await currentSession(event)
  if (!session?.user) throw notSignedIn()
  return { ...session, user: session.user }
}
