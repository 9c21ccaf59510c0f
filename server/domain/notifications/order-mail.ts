import { describeUnits, isTrackingLink } from '#shared/order-history'
import { signInPath } from '#shared/paths'
import { taxRows } from '#shared/receipt'
import { plural } from '#shared/text'
import type { Shop } from '#shared/types/shop'
import type { Database, OrderMailKind } from '../../db/tables'
import { callExtensions } from '../../shop-extensions'
import { type Block, button, link, type MailContent, paragraph, receipt, section } from '../mail/layout'
import { loadBalances, refundsOf, sharesOf, shipmentsOf, unitsToShip } from '../orders/parts'
import { dueAt, eventsOf, opensByToken, orderPath } from '../orders/read'
import { sumByRate } from '../pricing/tax'
import {
  billingBlocks, deliveryBlocks, loadMailedOrder, type MailedOrder, orderReceipt, textSection,
} from './order-blocks'

// The mails to an order's buyer. Each is written when it is sent, and is null if it would no longer be true.

interface Context extends MailedOrder {
  db: Database
  /** The id of the shipment or refund. A mail that an earlier version queued has none, and is about the only one. */
  aboutId: number | null
  viewButton: Block
}

type Content = Omit<MailContent, 'to'> | null

function howToPay({ order, row, day }: Context): Block[] {
  if (!order.daysToPay) return []
  const term = `We keep your items for ${plural(order.daysToPay, 'day')}, until ${day(dueAt(row))}, `
    + 'and then cancel an unpaid order.'
  return [paragraph(term), ...textSection('How to pay', order.instructions)]
}

function confirmation(context: Context): Content {
  const { order, money, viewButton } = context
  const opening = order.status === 'awaiting_payment'
    ? `We have order ${order.number}, and will pack it once ${money(order.total)} is paid.`
    : `We have order ${order.number}. Here is a copy for your records.`
  const withdrawal = order.withdrawal?.open ? 'If you change your mind, you can withdraw on the order’s page.' : null
  return {
    subject: `We have your order ${order.number}`,
    heading: 'Thank you for your order',
    blocks: [
      paragraph(opening), ...howToPay(context), viewButton, orderReceipt(context), ...deliveryBlocks(context),
      ...billingBlocks(context), ...textSection('Your note', order.note), ...textSection('Withdrawal', withdrawal),
    ],
  }
}

function paid(context: Context): Content {
  const { order, money, viewButton } = context
  const next = order.status === 'paid' ? ` We will write when it is ${order.pickup ? 'ready' : 'on its way'}.` : ''
  return {
    subject: `Your order ${order.number} is paid`,
    heading: 'Thank you for your payment',
    blocks: [
      paragraph(`We have received ${money(order.total)} for order ${order.number}.${next}`),
      viewButton,
      orderReceipt(context),
    ],
  }
}

function reminder(context: Context): Content {
  const { order, row, money, moment, viewButton } = context
  if (order.status !== 'awaiting_payment') return null
  return {
    subject: `Reminder: payment for order ${order.number} is due`,
    heading: 'Your payment is due soon',
    blocks: [
      paragraph(`We have not yet received ${money(order.total)} for order ${order.number}. It is due on `
        + `${moment(dueAt(row))}. After that we cancel the order. If you have just paid, there is nothing to do.`),
      ...textSection('How to pay', order.instructions),
      viewButton,
      orderReceipt(context),
    ],
  }
}

function cancelled(context: Context): Content {
  const { order, viewButton } = context
  if (order.status !== 'cancelled') return null
  const failed = order.history.some(event => event.kind === 'failed')
  const lapse = failed ? ', because its payment failed' : ', because it was not paid in time'
  const money = order.paymentState === 'refund_due'
    ? 'Your payment has reached us since, and we will refund it in full.'
    : 'There is nothing to pay. If you have sent the money already, please get in touch with us.'
  return {
    subject: `Your order ${order.number} is cancelled`,
    heading: 'Your order is cancelled',
    blocks: [
      paragraph(`We have cancelled order ${order.number}${order.paymentState === 'lapsed' ? lapse : ''}.`),
      paragraph(money),
      viewButton,
      orderReceipt(context),
    ],
  }
}

function trackingBlocks(tracking: string | null): Block[] {
  if (tracking && isTrackingLink(tracking)) return [link('Track your parcel', tracking)]
  return textSection('Tracking', tracking)
}

async function shipped(context: Context): Promise<Content> {
  const { db, order, row, aboutId, viewButton } = context
  const shipments = await shipmentsOf(db, order.number)
  const { tracking, lines } = shipments.find(({ id }) => id === aboutId) ?? shipments[0] ?? order
  const isLatest = !aboutId || aboutId === shipments.at(-1)?.id
  const moreToCome = isLatest && order.status === 'paid' && unitsToShip(await loadBalances(db, row)).length > 0
  const ofSeveral = isLatest ? 'The rest of your order' : 'Part of your order'
  const what = moreToCome ? 'Part of your order' : shipments.length > 1 ? ofSeveral : 'Your order'
  const news = order.pickup ? 'is ready to pick up' : 'has shipped'
  const opening = order.pickup ? 'These items are waiting for you.' : 'These items are on their way to you.'
  return {
    subject: `${what} ${order.number} ${news}`,
    heading: `${what} ${news}`,
    blocks: [
      paragraph(opening + (moreToCome ? ' We will write again about the rest.' : '')),
      section(`From order ${order.number}`, describeUnits(order, lines)),
      ...trackingBlocks(tracking),
      viewButton,
      ...deliveryBlocks(context),
    ],
  }
}

async function refunded(context: Context): Promise<Content> {
  const { db, order, money, aboutId, viewButton } = context
  const refund = (await refundsOf(db, order.number)).find(({ id }) => !aboutId || id === aboutId)
  const amount = refund?.amount ?? order.total
  const what = amount < order.total ? 'Part of your order' : 'Your order'
  const shares = refund ? sharesOf(refund) : []
  const items = shares.map(({ variantId, quantity, amount }) => {
    const line = order.lines.find(line => line.variantId === variantId)
    const detail = line ? [line.variantTitle, quantity ? `Quantity ${quantity}` : 'Price reduction'] : ['Fee']
    return { label: line?.title ?? 'Shipping', detail: detail.filter(Boolean).join(' · '), amount: money(amount) }
  })
  const taxes = taxRows({ tax: refund?.tax ?? 0, taxes: sumByRate(shares), taxIncluded: true }, money)
  return {
    subject: `${what} ${order.number} is refunded`,
    heading: `${what} is refunded`,
    blocks: [
      paragraph(`We have refunded ${money(amount)} for order ${order.number}. It may take a few days to arrive.`),
      viewButton,
      receipt('This refund', items, [{ label: 'Refunded', amount: money(amount), look: 'total' }, ...taxes]),
    ],
  }
}

async function withdrawal(context: Context): Promise<Content> {
  const { db, order, moment, viewButton } = context
  const event = (await eventsOf(db, order.number)).find(({ kind }) => kind === 'withdrawal')
  if (!event) return null
  return {
    subject: `We have your withdrawal from order ${order.number}`,
    heading: 'We have your withdrawal',
    blocks: [
      paragraph(`On ${moment(event.happened_at)}, ${order.address.name} withdrew from order ${order.number}. `
        + 'Keep this mail as proof. We will write to you about what happens next.'),
      ...textSection('Your message', event.detail),
      viewButton,
      orderReceipt(context),
    ],
  }
}

const WRITERS: Record<OrderMailKind, (context: Context) => Content | Promise<Content>> = {
  confirmation, paid, reminder, cancelled, shipped, refunded, withdrawal,
}

export async function writeOrderMail(
  db: Database,
  shop: Shop,
  kind: OrderMailKind,
  number: number,
  aboutId: number | null,
): Promise<MailContent | null> {
  const mailed = await loadMailedOrder(db, shop, number)
  const { row, order } = mailed
  // Mail is often read in a browser that is not signed in, where a customer's order would not be found.
  const byToken = await opensByToken(db, row)
  const linkTo = (rest: string): string =>
    shop.siteUrl + (byToken ? `/orders/${row.token}${rest}` : signInPath(orderPath(row) + rest))

  const content = await WRITERS[kind]({ ...mailed, db, aboutId, viewButton: button('View your order', linkTo('')) })
  if (!content) return null
  const refundId = kind === 'refunded' ? aboutId ?? undefined : undefined
  const ofLayers = await callExtensions(extension => extension.orderMail?.(db, { kind, order, refundId, linkTo }))
  return { ...content, to: order.email, blocks: [...content.blocks, ...ofLayers.flat()] }
}
