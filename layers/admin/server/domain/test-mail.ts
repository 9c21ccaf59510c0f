import { createHash } from 'node:crypto'
import type { Database } from '#server/db/tables'
import { failureOf } from '#server/domain/mail/failures'
import { layOut, paragraph } from '#server/domain/mail/layout'
import { sendBySmtp } from '#server/domain/mail/transport'
import { languageHeaders } from '#server/domain/mail/typography'
import { readLetterhead } from '#server/domain/notifications/letterhead'
import { readSetting, writeSetting } from '#server/domain/settings/stored-settings'
import { describeShop } from '#server/domain/shop/storefront'
import { t } from '#server/language'
import type { Settings } from '#server/settings'
import { ShopError } from '#shared/errors'
import { msg } from '#shared/messages'

export const NO_MAIL_SERVER = msg('Mail is only written to files. Set SMTP_URL and MAIL_FROM on the server.')

/** Without the password, since a backup would hold this digest. */
function digestOf({ smtpUrl = '', mailFrom }: Settings): string {
  const { protocol, username, host } = new URL(smtpUrl)
  return createHash('sha256').update(JSON.stringify([protocol, username, host, mailFrom])).digest('base64url')
}

/** Whether a test mail has gone out through the present mail server, from the present address. */
export async function isMailTested(db: Database, settings: Settings): Promise<boolean> {
  return Boolean(settings.smtpUrl) && await readSetting(db, 'testedMail') === digestOf(settings)
}

/** Sent at once, and not through the queue, so that the merchant sees the mail server's answer. */
export async function sendTestMail(db: Database, settings: Settings, to: string): Promise<{ to: string }> {
  if (!settings.smtpUrl) throw new ShopError('INVALID_INPUT', t(NO_MAIL_SERVER))
  const shop = await describeShop(db, settings)
  const content = {
    to,
    subject: t('A test mail from {shop}', { shop: shop.name }),
    heading: t('Your shop can send mail'),
    blocks: [paragraph(t('Mail to your buyers looks like this, and comes from the same address.'))],
  }
  const body = { ...layOut(content, await readLetterhead(db, shop)), headers: languageHeaders() }
  const from = { name: shop.name, address: settings.mailFrom }
  await sendBySmtp(settings.smtpUrl, { from, to: { name: '', address: to }, subject: content.subject, ...body })
    .catch((error: unknown) => {
      throw new ShopError('MAIL_NOT_SENT', failureOf(error, t).reason)
    })
  await writeSetting(db, 'testedMail', digestOf(settings))
  return { to }
}
