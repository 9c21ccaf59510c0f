import type { Shop } from '#shared/types/shop'
import type { Database } from '../../db/tables'
import { localHref, t } from '../../language'
import { issueResetToken } from '../accounts/password-reset'
import { button, type MailContent, paragraph } from '../mail/layout'

/** The mail leaves out the user's name: anyone can register another person's address and put spam in the name. */
export async function writeResetMail(db: Database, shop: Shop, userId: number): Promise<MailContent> {
  const { email } = await db.selectFrom('users').select('email').where('id', '=', userId).executeTakeFirstOrThrow()
  const token = await issueResetToken(db, userId)
  return {
    to: email,
    subject: t('Reset your {shop} password', { shop: shop.name }),
    heading: t('Reset your password'),
    blocks: [
      paragraph(t('Someone asked to reset the password of your {shop} account. The link works once, for an hour.', {
        shop: shop.name,
      })),
      button(t('Choose a new password'), shop.siteUrl + localHref(`/reset-password?token=${token}`)),
      paragraph(t('If that was not you, there is nothing to do. Your password stays as it is.')),
    ],
  }
}
