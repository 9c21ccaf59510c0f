import { DAY_MS } from '#shared/days'
import type { User } from '#shared/types/account'
import type { Database } from '../../db/tables'
import { transact } from '../../db/transactions'
import { toUser } from './to-user'
import { hashToken, newToken } from './tokens'

export const SESSION_MS = 30 * DAY_MS

export interface Session {
  token: string
  shopperId: number
  /** Null for a guest. */
  user: User | null
  expiresAt: number
}

export type CustomerSession = Session & { user: User }

export async function findSession(db: Database, token: string): Promise<Session | null> {
  const row = await db.selectFrom('sessions')
    .innerJoin('shoppers', 'shoppers.id', 'sessions.shopper_id')
    .leftJoin('users', 'users.id', 'shoppers.user_id')
    .select(['shopper_id', 'expires_at', 'users.id', 'email', 'name', 'role', 'language'])
    .where('token_hash', '=', hashToken(token)).where('expires_at', '>', Date.now())
    .executeTakeFirst()
  if (!row) return null
  const { id, email, name, role, language } = row
  const user = id && email && name && role ? toUser({ id, email, name, role, language }) : null
  return { token, shopperId: row.shopper_id, user, expiresAt: row.expires_at }
}

/** Finds the customer's shopper, or makes one; a guest always gets a new one. */
export function startSession(db: Database, user: User | null): Promise<Session> {
  return transact(db, async (trx) => {
    const now = Date.now()
    const shopper = await trx.insertInto('shoppers').values({ user_id: user?.id ?? null, active_at: now })
      .onConflict(conflict => conflict.column('user_id').doUpdateSet({ active_at: now }))
      .returning('id').executeTakeFirstOrThrow()
    const session = { token: newToken(), shopperId: shopper.id, user, expiresAt: now + SESSION_MS }
    await trx.insertInto('sessions')
      .values({ token_hash: hashToken(session.token), shopper_id: shopper.id, expires_at: session.expiresAt })
      .execute()
    return session
  })
}

/** Extends a session to its full lifetime, at most once a day. Returns null if it is too early for that. */
export async function extendSession(db: Database, session: Session): Promise<Session | null> {
  const expiresAt = Date.now() + SESSION_MS
  if (expiresAt - session.expiresAt < DAY_MS) return null
  await db.updateTable('sessions').set({ expires_at: expiresAt })
    .where('token_hash', '=', hashToken(session.token)).execute()
  return { ...session, expiresAt }
}

export async function endSession(db: Database, session: Session): Promise<void> {
  await db.deleteFrom('sessions').where('token_hash', '=', hashToken(session.token)).execute()
}
