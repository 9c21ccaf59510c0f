import { msg } from '#shared/messages'
import type { OrderStatus } from '#shared/types/order'
import type { Shop } from '#shared/types/shop'
import type { Database, MerchantMailKind } from '../../db/tables'
import { localHref, t } from '../../language'
import { button, type MailContent, paragraph, section } from '../mail/layout'
import { joinSentences } from '../mail/typography'
import { type EventRow, eventsOf } from '../orders/read'
import {
  billingBlocks, deliveryBlocks, describeWithdrawal, loadMailedOrder, type MailedOrder, orderReceipt, textSection,
} from './order-blocks'

const PROBLEMS: Partial<Record<EventRow['kind'], string>> = {
  wrong_amount: msg('A payment came in with another amount or currency than the order’s, so the order is not paid. '
    + 'You can refund it once the order’s hold on its stock has ended.'),
  refund_due: msg('The buyer has paid, but the order was cancelled and cannot be filled. Please refund it.'),
  refund_failed: msg('A refund did not reach the buyer. Repay them another way, and record that on the order.'),
  refund_refused: msg('A refund that you asked for was refused in the end. No money was sent.'),
}

type Opening = Omit<MailContent, 'to'>

function describeStatus(status: OrderStatus): string {
  return {
    awaiting_payment: t('It is to be paid by invoice. Mark it as paid when the money arrives.', { context: 'order' }),
    paid: t('It is paid.', { context: 'order' }),
    shipped: t('It is shipped.', { context: 'order' }),
    cancelled: t('It is cancelled.', { context: 'order' }),
    refunded: t('It is refunded.', { context: 'order' }),
  }[status]
}

function newOrder({ order, money, moment, row }: MailedOrder): Opening {
  const { number } = order
  const placed = t('{name} ordered on {dateAndTime}.', { name: order.address.name, dateAndTime: moment(row.placed_at) })
  return {
    subject: t('New order {number}: {total}', { number, total: money(order.total) }),
    heading: t('New order {number}', { number }),
    blocks: [
      paragraph(joinSentences(placed, describeStatus(order.status))),
      ...textSection(t('Their note'), order.note),
    ],
  }
}

function attention({ order }: MailedOrder, { kind, detail }: EventRow): Opening {
  return {
    subject: t('The payment of order {number} needs your attention', { number: order.number }),
    heading: t('A payment needs your attention'),
    blocks: [paragraph(t(PROBLEMS[kind] ?? '')), ...textSection(t('The refund'), detail && t(detail))],
  }
}

function withdrawalNotice(mailed: MailedOrder, event: EventRow): Opening {
  const next = t('Nothing has been refunded or cancelled: that is for you to do.')
  return {
    subject: t('Withdrawal from order {number}', { number: mailed.order.number }),
    heading: t('A buyer has withdrawn'),
    blocks: [
      paragraph(joinSentences(describeWithdrawal(mailed, event), next)),
      ...textSection(t('Their message'), event.detail),
    ],
  }
}

export async function writeMerchantMail(
  db: Database,
  shop: Shop,
  mail: { kind: MerchantMailKind, number: number, eventId: number | null, to: string },
): Promise<MailContent> {
  const mailed = await loadMailedOrder(db, shop, mail.number)
  const { email, phone, address } = mailed.order
  const event = (await eventsOf(db, mail.number)).find(({ id }) => id === mail.eventId)
  const opening = event ? (mail.kind === 'attention' ? attention : withdrawalNotice)(mailed, event) : newOrder(mailed)
  const blocks = [
    ...opening.blocks,
    button(t('Open the order'), shop.siteUrl + localHref(`/admin/orders/${mail.number}`)),
    orderReceipt(mailed),
    section(t('Buyer'), [address.name, email, ...phone ? [phone] : []]),
    ...deliveryBlocks(mailed),
    ...billingBlocks(mailed),
  ]
  return { ...opening, to: mail.to, blocks }
}
