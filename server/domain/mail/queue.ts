import type { Selectable } from 'kysely'
import type { Database, MerchantMailKind, OrderMailKind, Tables } from '../../db/tables'

const MINUTE_MS = 60 * 1000
/** How long a process may work on one mail. Far longer than the SMTP timeouts, so it ends only if the process died. */
const LEASE_MS = 15 * MINUTE_MS
const FIRST_WAIT_MS = 5000
const LONGEST_WAIT_MS = 60 * MINUTE_MS
/** With these waits, a little over five days of trying. */
const MAX_ATTEMPTS = 132

export type QueuedMail = Selectable<Tables['mail']>

type Subject =
  | { kind: OrderMailKind, order_number: number, about_id?: number }
  | { kind: MerchantMailKind, order_number: number, about_id?: number, recipient: string }
  | { kind: 'password_reset', user_id: number }

/** Call it in the transaction that causes the mail, so that both happen or neither does. */
export async function queueMail(trx: Database, subject: Subject): Promise<void> {
  const now = Date.now()
  await trx.insertInto('mail').values({ ...subject, queued_at: now, due_at: now }).execute()
}

/** `aboutId` is the id of the shipment, the refund or the event that the mail tells of. */
export function queueOrderMail(trx: Database, kind: OrderMailKind, number: number, aboutId?: number): Promise<void> {
  return queueMail(trx, { kind, order_number: number, about_id: aboutId })
}

/** Claims the mail that has been due longest. Other processes skip it for LEASE_MS. */
export async function claimMail(db: Database): Promise<QueuedMail | undefined> {
  const now = Date.now()
  // Reading first means that an idle shop never takes SQLite's write lock.
  const due = await db.selectFrom('mail').select('id').where('status', '=', 'queued').where('due_at', '<=', now)
    .orderBy('due_at').orderBy('id').limit(1).executeTakeFirst()
  if (!due) return undefined
  // The test is repeated in the UPDATE so that two processes cannot both pass it.
  const claimed = await db.updateTable('mail').set(eb => ({ attempts: eb('attempts', '+', 1), due_at: now + LEASE_MS }))
    .where('id', '=', due.id).where('status', '=', 'queued').where('due_at', '<=', now)
    .returningAll().executeTakeFirst()
  return claimed ?? claimMail(db)
}

export async function finishMail(
  db: Database,
  mail: QueuedMail,
  status: 'sent' | 'failed',
  failure: string | null = null,
): Promise<void> {
  await db.updateTable('mail').set({ status, failure }).where('id', '=', mail.id).execute()
}

export async function discardMail(db: Database, mail: QueuedMail): Promise<void> {
  await db.deleteFrom('mail').where('id', '=', mail.id).execute()
}

export function hasAttemptsLeft(mail: QueuedMail): boolean {
  return mail.attempts < MAX_ATTEMPTS
}

export async function postponeMail(db: Database, mail: QueuedMail, failure: string): Promise<void> {
  const wait = Math.min(FIRST_WAIT_MS * 2 ** (mail.attempts - 1), LONGEST_WAIT_MS)
  await db.updateTable('mail').set({ due_at: Date.now() + wait, failure }).where('id', '=', mail.id).execute()
}

/** Queues a failed mail again, with all its attempts. Returns whether there was such a mail. */
export async function requeueMail(db: Database, id: number): Promise<boolean> {
  const { numUpdatedRows } = await db.updateTable('mail')
    .set({ status: 'queued', attempts: 0, due_at: Date.now(), failure: null })
    .where('id', '=', id).where('status', '=', 'failed').executeTakeFirst()
  return numUpdatedRows > 0
}
