import type { User } from '#shared/types/account'
import type { Database } from '../../db/tables'
import { lockJob } from '../../db/transactions'
import { verifyPassword } from './passwords'
import { toUser } from './to-user'

/**
 * The result of a successful password check. The check is too slow to run inside a transaction, so the password may
 * change before the result is used. A transaction that relies on it calls `proofStillHolds` first.
 */
export interface PasswordProof {
  user: User
  hash: string
}

/** Null for a wrong password, and for an address without an account. */
export async function provePassword(db: Database, email: string, password: string): Promise<PasswordProof | null> {
  const row = await db.selectFrom('users').selectAll().where('email', '=', email).executeTakeFirst()
  if (!await verifyPassword(password, row?.password_hash) || !row) return null
  return { user: toUser(row), hash: row.password_hash }
}

/** Stops others from changing the password until the transaction ends. Take this lock before any other. */
export function lockPassword(trx: Database, email: string): Promise<void> {
  return lockJob(trx, `password of ${email}`)
}

/** Locks the password, and returns whether the account still has the password that was checked. */
export async function proofStillHolds(trx: Database, { user, hash }: PasswordProof): Promise<boolean> {
  await lockPassword(trx, user.email)
  const row = await trx.selectFrom('users').select('password_hash').where('id', '=', user.id).executeTakeFirst()
  return row?.password_hash === hash
}
