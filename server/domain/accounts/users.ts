import { fieldError, ShopError } from '#shared/errors'
import type { Credentials, Registration } from '#shared/schemas/account'
import type { Database } from '../../db/tables'
import { languageToKeep, t } from '../../language'
import { customerSearchText } from '../search/search-text'
import { type PasswordProof, provePassword } from './password-proof'
import { hashPassword } from './passwords'
import { toUser } from './to-user'

export async function register(db: Database, { email, name, password }: Registration): Promise<PasswordProof> {
  const hash = await hashPassword(password)
  const user = await db.insertInto('users')
    .values({
      email,
      name,
      password_hash: hash,
      role: 'customer',
      language: languageToKeep(),
      created_at: Date.now(),
      search_text: customerSearchText({ email, name }),
    })
    .onConflict(conflict => conflict.column('email').doNothing())
    .returning(['id', 'email', 'name', 'role', 'language']).executeTakeFirst()
  if (!user) throw fieldError('EMAIL_TAKEN', 'email', t('This address has an account already. Sign in instead.'))
  return { user: toUser(user), hash }
}

export function wrongCredentials(): ShopError {
  return new ShopError('WRONG_CREDENTIALS', t('That email and password do not match. Check both and try again.'))
}

export async function authenticate(db: Database, { email, password }: Credentials): Promise<PasswordProof> {
  const proof = await provePassword(db, email, password)
  if (!proof) throw wrongCredentials()
  return proof
}
