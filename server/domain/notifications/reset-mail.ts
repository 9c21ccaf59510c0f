import type { Shop } from '#shared/types/shop'
import type { Database } from '../../db/tables'
import { issueResetToken } from '../accounts/password-reset'
import { button, type MailContent, paragraph } from '../mail/layout'

/** The mail leaves out the user's name: anyone can register another person's address and put spam in the name. */
export async function writeResetMail(db: Database, shop: Shop, userId: number): Promise<MailContent> {
  const { email } = await db.selectFrom('users').select('email').where('id', '=', userId).executeTakeFirstOrThrow()
  return {
    to: email,
    subject: `Reset your ${shop.name} password`,
    heading: 'Reset your password',
    blocks: [
      paragraph(`Someone asked to reset the password of your ${shop.name} account. The link works once, for an hour.`),
      button('Choose a new password', `${shop.siteUrl}/reset-password?token=${await issueResetToken(db, userId)}`),
      paragraph('If that was not you, there is nothing to do. Your password stays as it is.'),
    ],
  }
}
