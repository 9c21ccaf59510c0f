import type { User } from '#shared/types/account'
import type { Database } from '../../db/tables'
import { lockJob } from '../../db/transactions'
import { verifyPassword } from './passwords'

/**
 * Shows that someone knew an account's password. Checking one is too slow for a transaction, so the password may
 * change before they act on it. Whatever does act on it calls `proofStillHolds` first.
 */
export interface PasswordProof {
  user: User
  hash: string
}

/** Null for a wrong password, and for an address without an account. */
export async function provePassword(db: Database, email: string, password: string): Promise<PasswordProof | null> {
  const row = await db.selectFrom('users').selectAll().where('email', '=', email).executeTakeFirst()
  if (!await verifyPassword(password, row?.password_hash) || !row) return null
  return { user: { id: row.id, email: row.email, name: row.name, role: row.role }, hash: row.password_hash }
}

/** Keeps an account's password as it is until the transaction ends. Take it before any other lock. */
export function lockPassword(trx: Database, email: string): Promise<void> {
  return lockJob(trx, `password of ${email}`)
}

/** Takes the password's lock, and says whether the account and its password are still those of the proof. */
export async function proofStillHolds(trx: Database, { user, hash }: PasswordProof): Promise<boolean> {
  await lockPassword(trx, user.email)
  const row = await trx.selectFrom('users').select('password_hash').where('id', '=', user.id).executeTakeFirst()
  return row?.password_hash === hash
}
