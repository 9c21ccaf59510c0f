import { fieldError, ShopError } from '#shared/errors'
import type { PasswordChange, Profile } from '#shared/schemas/account'
import type { User } from '#shared/types/account'
import type { Database } from '../../db/tables'
import { lockJob, lockRows, transact } from '../../db/transactions'
import { currentLanguage, t } from '../../language'
import { callExtensions } from '../../shop-extensions'
import { customerSearchText } from '../search/search-text'
import { type PasswordProof, proofStillHolds, provePassword } from './password-proof'
import { hashPassword } from './passwords'
import { type CustomerSession, type Session, startSession } from './sessions'
import { clearFailedSignIns } from './throttle'
import { newToken } from './tokens'

function notYourPassword(field: string): ShopError {
  return fieldError('WRONG_CREDENTIALS', field, t('That is not your password. Check it and try again.'))
}

async function requirePassword(db: Database, user: User, field: string, password: string): Promise<PasswordProof> {
  const proof = await provePassword(db, user.email, password)
  if (!proof) throw notYourPassword(field)
  return proof
}

/** A language that is left out keeps its stored value. */
export async function changeProfile(db: Database, user: User, { name, language }: Profile): Promise<User> {
  if (language && !currentLanguage().offered.includes(language)) {
    throw fieldError('INVALID_INPUT', 'language', t('Choose one of the shop’s languages.'))
  }
  const change = { name, ...language && { language } }
  await db.updateTable('users').set({ ...change, search_text: customerSearchText({ ...user, name }) })
    .where('id', '=', user.id).execute()
  return { ...user, ...change }
}

/** Also deletes the account's sessions and password reset links. Call it after `lockPassword`. */
export async function replacePassword(trx: Database, userId: number, hash: string): Promise<void> {
  const { email } = await trx.updateTable('users').set({ password_hash: hash }).where('id', '=', userId)
    .returning('email').executeTakeFirstOrThrow()
  await clearFailedSignIns(trx, email)
  await trx.deleteFrom('sessions')
    .where('shopper_id', 'in', trx.selectFrom('shoppers').select('id').where('user_id', '=', userId)).execute()
  await trx.deleteFrom('password_resets').where('user_id', '=', userId).execute()
}

/** Ends every session, even the current one, since its cookie may have been stolen. Returns a new session. */
export async function changePassword(db: Database, session: CustomerSession, change: PasswordChange): Promise<Session> {
  const { user, shopperId } = session
  const proof = await requirePassword(db, user, 'currentPassword', change.currentPassword)
  const hash = await hashPassword(change.newPassword)
  return transact(db, async (trx) => {
    if (!await proofStillHolds(trx, proof)) throw notYourPassword('currentPassword')
    await lockRows(trx, 'shoppers', [shopperId])
    await replacePassword(trx, user.id, hash)
    return startSession(trx, user)
  })
}

async function requireAnotherAdmin(trx: Database, user: User): Promise<void> {
  // Without the lock, the last two administrators could both delete their accounts at the same time.
  await lockJob(trx, 'administrators')
  const other = await trx.selectFrom('users').select('id').where('role', '=', 'admin').where('id', '!=', user.id)
    .executeTakeFirst()
  if (!other) throw new ShopError('LAST_ADMIN', t('You are the only administrator. Appoint another before you leave.'))
}

/** The database also deletes the cart, wishlist and addresses. Orders stay, for the merchant's accounting. */
export async function deleteAccount(
  db: Database,
  { user, shopperId }: CustomerSession,
  password: string,
): Promise<void> {
  const proof = await requirePassword(db, user, 'password', password)
  await transact(db, async (trx) => {
    if (!await proofStillHolds(trx, proof)) throw notYourPassword('password')
    await lockRows(trx, 'shoppers', [shopperId])
    if (user.role === 'admin') await requireAnotherAdmin(trx, user)
    // Anyone with its token can open an order that has no customer, so each gets a new token that nobody has seen.
    for (const { number } of await trx.selectFrom('orders').select('number').where('user_id', '=', user.id).execute()) {
      await trx.updateTable('orders').set({ token: newToken() }).where('number', '=', number).execute()
    }
    await trx.deleteFrom('users').where('id', '=', user.id).execute()
    await callExtensions(extension => extension.accountDeleted?.(trx))
  })
}
