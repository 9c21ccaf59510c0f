import type { Shop } from '#shared/types/shop'
import type { Database, MerchantMailKind } from '../../db/tables'
import { button, type MailContent, paragraph, section } from '../mail/layout'
import { type EventRow, eventsOf } from '../orders/read'
import {
  billingBlocks, deliveryBlocks, loadMailedOrder, type MailedOrder, orderReceipt, textSection,
} from './order-blocks'

const PROBLEMS: Partial<Record<EventRow['kind'], string>> = {
  wrong_amount: 'A payment came in with another amount or currency than the order’s, so the order is not paid. '
    + 'You can refund it once the order’s hold on its stock has ended.',
  refund_due: 'The buyer has paid, but the order was cancelled and cannot be filled. Please refund it.',
  refund_failed: 'A refund did not reach the buyer. Repay them another way, and record that on the order.',
  refund_refused: 'A refund that you asked for was refused in the end. No money was sent.',
}

type Opening = Omit<MailContent, 'to'>

function newOrder({ order, money, moment, row }: MailedOrder): Opening {
  const next = order.status === 'awaiting_payment'
    ? 'It is to be paid by invoice. Mark it as paid when the money arrives.'
    : `It is ${order.status}.`
  return {
    subject: `New order ${order.number}: ${money(order.total)}`,
    heading: `New order ${order.number}`,
    blocks: [
      paragraph(`${order.address.name} ordered on ${moment(row.placed_at)}. ${next}`),
      ...textSection('Their note', order.note),
    ],
  }
}

function attention({ order }: MailedOrder, event: EventRow): Opening {
  return {
    subject: `The payment of order ${order.number} needs your attention`,
    heading: 'A payment needs your attention',
    blocks: [paragraph(PROBLEMS[event.kind] ?? ''), ...textSection('The refund', event.detail)],
  }
}

function withdrawalNotice({ order, moment }: MailedOrder, event: EventRow): Opening {
  return {
    subject: `Withdrawal from order ${order.number}`,
    heading: 'A buyer has withdrawn',
    blocks: [
      paragraph(`On ${moment(event.happened_at)}, ${order.address.name} withdrew from order ${order.number}. `
        + 'Nothing has been refunded or cancelled: that is for you to do.'),
      ...textSection('Their message', event.detail),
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
    button('Open the order', `${shop.siteUrl}/admin/orders/${mail.number}`),
    orderReceipt(mailed),
    section('Buyer', [address.name, email, ...phone ? [phone] : []]),
    ...deliveryBlocks(mailed),
    ...billingBlocks(mailed),
  ]
  return { ...opening, to: mail.to, blocks }
}
