import { chooseLanguage, type Language } from '../../catalogs'
import type { Database } from '../../db/tables'
import type { Settings } from '../../settings'
import type { QueuedMail } from '../mail/queue'
import { readLanguages } from '../settings/languages'

async function findReader(db: Database, mail: QueuedMail): Promise<{ language: string | null } | undefined> {
  const users = db.selectFrom('users').select('language')
  if (mail.recipient) return users.where('email', '=', mail.recipient).executeTakeFirst()
  if (mail.user_id) return users.where('id', '=', mail.user_id).executeTakeFirst()
  return db.selectFrom('orders').select('language').where('number', '=', mail.order_number).executeTakeFirst()
}

/** The language of whoever will read the mail, and not of whoever caused it. Only a merchant's mail has a recipient. */
export async function languageOfMail(db: Database, settings: Settings, mail: QueuedMail): Promise<Language> {
  const reader = await findReader(db, mail)
  return chooseLanguage(await readLanguages(db, settings), reader?.language, { backOffice: mail.recipient !== null })
}
