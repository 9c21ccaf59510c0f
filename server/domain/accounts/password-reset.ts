import { ShopError } from '#shared/errors'
import type { PasswordReset } from '#shared/schemas/account'
import type { User } from '#shared/types/account'
import type { Database } from '../../db/tables'
import { lockJob, lockRows, transact } from '../../db/transactions'
import { t } from '../../language'
import { queueMail } from '../mail/queue'
import { lockPassword, type PasswordProof } from './password-proof'
import { hashPassword } from './passwords'
import { replacePassword } from './profile'
import { isSampleCustomer } from './sample-customer'
import { toUser } from './to-user'
import { hashToken, newToken } from './tokens'

const LINK_MS = 60 * 60 * 1000
const DAY_MS = 24 * LINK_MS
const IMMEDIATE_MAILS_PER_DAY = 3

/**
 * Limits reset mails. After the first few in a day, another is sent only once the last link has expired. So a stranger
 * can neither flood the owner's inbox nor leave them without a working link.
 */
async function maySendResetMail(trx: Database, userId: number): Promise<boolean> {
  const now = Date.now()
  const recent = await trx.selectFrom('mail').select(['status', 'queued_at']).where('user_id', '=', userId)
    .where(eb => eb('queued_at', '>', now - DAY_MS).or('status', '=', 'queued')).execute()
  if (recent.some(mail => mail.status === 'queued')) return false
  return recent.length < IMMEDIATE_MAILS_PER_DAY || recent.every(mail => mail.queued_at <= now - LINK_MS)
}

/** Returns nothing, so that the response does not reveal whether the email address has an account. */
export async function requestReset(db: Database, email: string, demo: boolean): Promise<void> {
  const user = await db.selectFrom('users').select(['id', 'email']).where('email', '=', email).executeTakeFirst()
  if (!user || isSampleCustomer(user, demo)) return
  await transact(db, async (trx) => {
    await lockJob(trx, `password reset ${user.id}`)
    if (await maySendResetMail(trx, user.id)) await queueMail(trx, { kind: 'password_reset', user_id: user.id })
  })
}

/** Called when the mail is sent, so that the token is never stored in the mail queue and its hour starts then. */
export async function issueResetToken(db: Database, userId: number): Promise<string> {
  const token = newToken()
  const now = Date.now()
  await db.deleteFrom('password_resets').where('user_id', '=', userId).where('expires_at', '<=', now).execute()
  await db.insertInto('password_resets')
    .values({ token_hash: hashToken(token), user_id: userId, expires_at: now + LINK_MS }).execute()
  return token
}

async function requireOwner(db: Database, token: string): Promise<User & { shopperId: number | null }> {
  const owner = await db.selectFrom('password_resets')
    .innerJoin('users', 'users.id', 'password_resets.user_id')
    .leftJoin('shoppers', 'shoppers.user_id', 'users.id')
    .select(['users.id', 'email', 'name', 'role', 'language', 'shoppers.id as shopperId'])
    .where('token_hash', '=', hashToken(token)).where('expires_at', '>', Date.now())
    .executeTakeFirst()
  if (!owner) throw new ShopError('LINK_EXPIRED', t('This link has expired or was used already. Ask for a new one.'))
  return { ...toUser(owner), shopperId: owner.shopperId }
}

export async function resetPassword(db: Database, { token, password }: PasswordReset): Promise<PasswordProof> {
  // Checked before the slow password hashing too, so that a made-up token costs the server nothing.
  const { shopperId, ...user } = await requireOwner(db, token)
  const hash = await hashPassword(password)
  await transact(db, async (trx) => {
    // A second request with any of this account's links waits here, and then finds that its link was deleted.
    await lockPassword(trx, user.email)
    await lockRows(trx, 'shoppers', shopperId ? [shopperId] : [])
    await requireOwner(trx, token)
    await replacePassword(trx, user.id, hash)
  })
  return { user, hash }
}
