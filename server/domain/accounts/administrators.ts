import { randomBytes } from 'node:crypto'
import type { Database } from '../../db/tables'
import { transact } from '../../db/transactions'
import { customerSearchText } from '../search/search-text'
import { lockPassword } from './password-proof'
import { hashPassword } from './passwords'
import { replacePassword } from './profile'

export const SAMPLE_ADMIN = 'admin@example.com'

/**
 * Makes the account an administrator, creates it if needed, and returns its new random password. The old password and
 * sessions end, since anyone may have registered with this email address before.
 */
export async function appointAdministrator(db: Database, email: string): Promise<string> {
  const password = randomBytes(10).toString('hex').replace(/.{5}(?!$)/g, '$&-')
  const hash = await hashPassword(password)
  await transact(db, async (trx) => {
    await lockPassword(trx, email)
    const person = { email, name: 'Administrator' }
    const { id } = await trx.insertInto('users')
      .values({
        ...person,
        password_hash: hash,
        role: 'admin',
        created_at: Date.now(),
        search_text: customerSearchText(person),
      })
      .onConflict(conflict => conflict.column('email').doUpdateSet({ role: 'admin' }))
      .returning('id').executeTakeFirstOrThrow()
    await replacePassword(trx, id, hash)
  })
  return password
}
