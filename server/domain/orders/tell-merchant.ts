import type { OrderEventKind, PrivateEventKind } from '#shared/types/order'
import type { Database, MerchantMailKind } from '../../db/tables'
import { log } from '../../log'
import { queueMail } from '../mail/queue'
import { readSetting } from '../settings/stored-settings'
import { type EventFacts, recordEvent } from './states'

async function recipientsOf(db: Database, kind: MerchantMailKind): Promise<string[]> {
  const { notify } = await readSetting(db, 'orders')
  if (notify.length || kind === 'new_order') return notify
  // Somebody has to hear of money that is owed, even in a shop that wants no mail for each order.
  const admins = await db.selectFrom('users').select('email').where('role', '=', 'admin').orderBy('id').execute()
  return admins.map(admin => admin.email)
}

/** Queues a mail for each address, so that a wrong one does not hold up the others. */
export async function tellMerchant(
  trx: Database,
  kind: MerchantMailKind,
  number: number,
  eventId?: number,
): Promise<void> {
  for (const recipient of await recipientsOf(trx, kind)) {
    await queueMail(trx, { kind, order_number: number, about_id: eventId, recipient })
  }
}

export async function recordProblem(
  trx: Database,
  number: number,
  kind: OrderEventKind | PrivateEventKind,
  facts?: EventFacts,
): Promise<void> {
  log.error({ order: number, kind }, 'A payment needs the merchant’s attention')
  await tellMerchant(trx, 'attention', number, await recordEvent(trx, number, kind, facts))
}
