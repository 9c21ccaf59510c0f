import type { Database } from '#server/db/tables'
import { queueOrderMail } from '#server/domain/mail/queue'
import { isMade, type RefundRow, refundsOf, shipmentsOf } from '#server/domain/orders/parts'
import { type EventRow, eventsOf, type OrderRow } from '#server/domain/orders/read'
import { changeOrder, recordEvent } from '#server/domain/orders/states'
import { tellMerchant } from '#server/domain/orders/tell-merchant'
import { isOnline } from '#server/domain/payments/provider'
import { readSetting } from '#server/domain/settings/stored-settings'
import { t } from '#server/language'
import { fieldError } from '#shared/errors'
import { MAIL_KINDS } from '#layers/admin/shared/mail'
import type { AdminOrder, MailToResend } from '#layers/admin/shared/orders'

/** Worked out from the order, because the queue forgets a mail after 30 days. */
export async function mailsOf(
  db: Database,
  order: OrderRow,
  events: EventRow[],
  refunds: RefundRow[],
): Promise<AdminOrder['mails']> {
  const wasPaid = events.some(({ kind }) => kind === 'paid' || kind === 'revived')
  const isConfirmed = order.status !== 'cancelled' && (wasPaid || !isOnline(order))
  const one = (kind: MailToResend['kind'], applies: boolean): AdminOrder['mails'] =>
    applies ? [{ kind, label: t(MAIL_KINDS[kind]) }] : []
  const each = (kind: MailToResend['kind'], rows: { id: number }[]): AdminOrder['mails'] =>
    rows.map(({ id }, index) => ({ kind, about: id, label: t(MAIL_KINDS[kind]) + (rows[1] ? ` ${index + 1}` : '') }))
  return [
    ...one('confirmation', isConfirmed),
    ...one('reminder', order.status === 'awaiting_payment' && !isOnline(order)),
    ...one('paid', wasPaid && !isOnline(order) && order.total > 0),
    ...one('cancelled', order.status === 'cancelled'),
    ...each('shipped', await shipmentsOf(db, order.number)),
    ...one('withdrawal', order.withdrawn_at !== null),
    ...each('refunded', refunds.filter(isMade)),
    ...one('new_order', isConfirmed && (await readSetting(db, 'orders')).notify.length > 0),
  ]
}

/** Writes the mail anew, to the order's present address. Without `about`, it is the latest of its kind. */
export function resendOrderMail(db: Database, number: number, wanted: MailToResend, actor: string): Promise<OrderRow> {
  return changeOrder(db, number, async (trx, order) => {
    const mail = (await mailsOf(trx, order, await eventsOf(trx, number), await refundsOf(trx, number)))
      .findLast(({ kind, about }) => kind === wanted.kind && about === (wanted.about ?? about))
    if (!mail) throw fieldError('INVALID_INPUT', 'kind', t('Order {number} has no such mail.', { number }))
    const { kind, about, label } = mail
    await (kind === 'new_order' ? tellMerchant(trx, kind, number) : queueOrderMail(trx, kind, number, about))
    const detail = kind === 'new_order' ? label : t('{mail}, to {email}', { mail: label, email: order.email })
    await recordEvent(trx, number, 'mail_resent', { actor, detail })
    return order
  })
}
