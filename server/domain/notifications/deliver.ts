import type { SendMailOptions } from 'nodemailer'
import type { Shop } from '#shared/types/shop'
import type { Database } from '../../db/tables'
import { inLanguage } from '../../language'
import { log } from '../../log'
import type { Settings } from '../../settings'
import { failureOf } from '../mail/failures'
import { layOut, type MailContent } from '../mail/layout'
import { claimMail, discardMail, finishMail, hasAttemptsLeft, postponeMail, type QueuedMail } from '../mail/queue'
import { sendBySmtp, writeToFile } from '../mail/transport'
import { languageHeaders } from '../mail/typography'
import { describeShop } from '../shop/storefront'
import { readLetterhead } from './letterhead'
import { languageOfMail } from './mail-language'
import { writeMerchantMail } from './merchant-mail'
import { writeOrderMail } from './order-mail'
import { writeResetMail } from './reset-mail'

function writeContent(db: Database, shop: Shop, mail: QueuedMail): Promise<MailContent | null> {
  const { kind, order_number: number, user_id, about_id, recipient } = mail
  if (kind === 'password_reset' && user_id) return writeResetMail(db, shop, user_id)
  if (kind === 'password_reset' || !number) throw new Error('This mail names neither its order nor its account.')
  return kind === 'new_order' || kind === 'attention' || kind === 'withdrawal_notice'
    ? writeMerchantMail(db, shop, { kind, number, eventId: about_id, to: recipient ?? '' })
    : writeOrderMail(db, shop, kind, number, about_id)
}

/** Null if the mail is out of date, as a reminder is once the order has been paid. */
async function compose(db: Database, settings: Settings, mail: QueuedMail): Promise<SendMailOptions | null> {
  const shop = await describeShop(db, settings)
  const content = await writeContent(db, shop, mail)
  if (!content) return null
  // An order's mail keeps its Message-ID on a retry, so that an inbox can drop a duplicate. A password reset gets a new
  // id, since each try has a new link.
  const attempt = mail.kind === 'password_reset' ? mail.attempts : 0
  return {
    from: { name: shop.name, address: settings.mailFrom },
    to: { name: '', address: content.to },
    subject: content.subject,
    messageId: `<${mail.queued_at}.${mail.id}.${attempt}@${settings.mailFrom.split('@')[1]}>`,
    headers: { 'Auto-Submitted': 'auto-generated', ...languageHeaders() },
    ...layOut(content, await readLetterhead(db, shop)),
  }
}

async function deliver(db: Database, settings: Settings, mail: QueuedMail): Promise<void> {
  const about = { mail: mail.id, kind: mail.kind, order: mail.order_number ?? undefined, attempt: mail.attempts }
  try {
    const message = await inLanguage(await languageOfMail(db, settings, mail), () => compose(db, settings, mail))
    if (!message) return await discardMail(db, mail)
    if (settings.smtpUrl) {
      await sendBySmtp(settings.smtpUrl, message)
      log.info(about, 'mail sent')
    }
    else {
      const file = await writeToFile(settings, `${mail.queued_at}-${mail.id}-${mail.kind}`, message)
      log.info({ ...about, file }, 'mail written to a file, since SMTP_URL is not set')
    }
  }
  catch (error) {
    const { permanent, reason, facts } = failureOf(error)
    if (permanent || !hasAttemptsLeft(mail)) {
      log.error({ ...about, ...facts }, 'mail given up')
      return finishMail(db, mail, 'failed', reason)
    }
    log.warn({ ...about, ...facts }, 'mail not sent, and will be tried again')
    return postponeMail(db, mail, reason)
  }
  await finishMail(db, mail, 'sent')
}

/** Sends the due mails one at a time. No transaction is open meanwhile, so a slow mail server blocks no shopper. */
export async function deliverMail(db: Database, settings: Settings, closing: AbortSignal): Promise<void> {
  while (!closing.aborted) {
    const mail = await claimMail(db)
    if (!mail) return
    await deliver(db, settings, mail)
  }
}
