import { describeUnits, isTrackingLink } from '#shared/order-history'
import { signInPath } from '#shared/paths'
import { taxRows } from '#shared/receipt'
import type { Order } from '#shared/types/order'
import type { Shop } from '#shared/types/shop'
import type { Database, OrderMailKind } from '../../db/tables'
import { localHref, t } from '../../language'
import { callExtensions } from '../../shop-extensions'
import { type Block, button, link, type MailContent, paragraph, receipt, section } from '../mail/layout'
import { joinSentences } from '../mail/typography'
import { loadBalances, refundsOf, sharesOf, shipmentsOf, unitsToShip } from '../orders/parts'
import { dueAt, eventsOf, opensByToken, orderPath } from '../orders/read'
import { sumByRate } from '../pricing/tax'
import {
  billingBlocks, deliveryBlocks, describeWithdrawal, loadMailedOrder, type MailedOrder, orderReceipt, textSection,
} from './order-blocks'

// The mails to an order's buyer. Each is written when it is sent, and is null if it would no longer be true.

interface Context extends MailedOrder {
  db: Database
  /** The id of the shipment or refund. A mail that an earlier version queued has none, and is about the only one. */
  aboutId: number | null
  viewButton: Block
}

type Content = Omit<MailContent, 'to'> | null
type Titles = Pick<MailContent, 'subject' | 'heading'>

function howToPay({ order, row, day }: Context): Block[] {
  if (!order.daysToPay) return []
  const term = t(
    '{days, plural, one {We keep your items for # day, until {date}, and then cancel an unpaid order.} '
    + 'other {We keep your items for # days, until {date}, and then cancel an unpaid order.}}',
    { days: order.daysToPay, date: day(dueAt(row)) },
  )
  return [paragraph(term), ...textSection(t('How to pay'), order.instructions)]
}

function confirmation(context: Context): Content {
  const { order, money, viewButton } = context
  const { number } = order
  const opening = order.status === 'awaiting_payment'
    ? t('We have order {number}, and will pack it once {amount} is paid.', { number, amount: money(order.total) })
    : t('We have order {number}. Here is a copy for your records.', { number })
  const withdrawal = order.withdrawal?.open ? t('If you change your mind, you can withdraw on the order’s page.') : null
  return {
    subject: t('We have your order {number}', { number }),
    heading: t('Thank you for your order'),
    blocks: [
      paragraph(opening), ...howToPay(context), viewButton, orderReceipt(context), ...deliveryBlocks(context),
      ...billingBlocks(context), ...textSection(t('Your note'), order.note),
      ...textSection(t('Withdrawal'), withdrawal),
    ],
  }
}

function paid(context: Context): Content {
  const { order, money, viewButton } = context
  const { number } = order
  const received = t('We have received {amount} for order {number}.', { amount: money(order.total), number })
  const next = order.pickup ? t('We will write when it is ready.') : t('We will write when it is on its way.')
  return {
    subject: t('Your order {number} is paid', { number }),
    heading: t('Thank you for your payment'),
    blocks: [
      paragraph(joinSentences(received, order.status === 'paid' ? next : '')),
      viewButton,
      orderReceipt(context),
    ],
  }
}

function reminder(context: Context): Content {
  const { order, row, money, moment, viewButton } = context
  if (order.status !== 'awaiting_payment') return null
  return {
    subject: t('Reminder: payment for order {number} is due', { number: order.number }),
    heading: t('Your payment is due soon'),
    blocks: [
      paragraph(t(
        'We have not yet received {amount} for order {number}. It is due on {dateAndTime}. '
        + 'After that we cancel the order. If you have just paid, there is nothing to do.',
        { amount: money(order.total), number: order.number, dateAndTime: moment(dueAt(row)) },
      )),
      ...textSection(t('How to pay'), order.instructions),
      viewButton,
      orderReceipt(context),
    ],
  }
}

function describeCancellation({ number, paymentState, history }: Order): string {
  if (paymentState !== 'lapsed') return t('We have cancelled order {number}.', { number })
  return history.some(event => event.kind === 'failed')
    ? t('We have cancelled order {number}, because its payment failed.', { number })
    : t('We have cancelled order {number}, because it was not paid in time.', { number })
}

function cancelled(context: Context): Content {
  const { order, viewButton } = context
  if (order.status !== 'cancelled') return null
  const money = order.paymentState === 'refund_due'
    ? t('Your payment has reached us since, and we will refund it in full.')
    : t('There is nothing to pay. If you have sent the money already, please get in touch with us.')
  return {
    subject: t('Your order {number} is cancelled', { number: order.number }),
    heading: t('Your order is cancelled'),
    blocks: [paragraph(describeCancellation(order)), paragraph(money), viewButton, orderReceipt(context)],
  }
}

function trackingBlocks(tracking: string | null): Block[] {
  if (tracking && isTrackingLink(tracking)) return [link(t('Track your parcel'), tracking)]
  return textSection(t('Tracking'), tracking)
}

/** How much of the order a shipment holds. */
type Portion = 'all' | 'part' | 'rest'

function shippedTitles(portion: Portion, number: number): Titles {
  return {
    all: {
      subject: t('Your order {number} has shipped', { number }),
      heading: t('Your order has shipped'),
    },
    part: {
      subject: t('Part of your order {number} has shipped', { number }),
      heading: t('Part of your order has shipped'),
    },
    rest: {
      subject: t('The rest of your order {number} has shipped', { number }),
      heading: t('The rest of your order has shipped'),
    },
  }[portion]
}

function pickupTitles(portion: Portion, number: number): Titles {
  return {
    all: {
      subject: t('Your order {number} is ready to pick up', { number }),
      heading: t('Your order is ready to pick up'),
    },
    part: {
      subject: t('Part of your order {number} is ready to pick up', { number }),
      heading: t('Part of your order is ready to pick up'),
    },
    rest: {
      subject: t('The rest of your order {number} is ready to pick up', { number }),
      heading: t('The rest of your order is ready to pick up'),
    },
  }[portion]
}

async function shipped(context: Context): Promise<Content> {
  const { db, order, row, aboutId, viewButton } = context
  const shipments = await shipmentsOf(db, order.number)
  const { tracking, lines } = shipments.find(({ id }) => id === aboutId) ?? shipments[0] ?? order
  const isLatest = !aboutId || aboutId === shipments.at(-1)?.id
  const moreToCome = isLatest && order.status === 'paid' && unitsToShip(await loadBalances(db, row)).length > 0
  const ofSeveral = isLatest ? 'rest' : 'part'
  const portion = moreToCome ? 'part' : shipments.length > 1 ? ofSeveral : 'all'
  const opening = order.pickup ? t('These items are waiting for you.') : t('These items are on their way to you.')
  return {
    ...(order.pickup ? pickupTitles : shippedTitles)(portion, order.number),
    blocks: [
      paragraph(joinSentences(opening, moreToCome ? t('We will write again about the rest.') : '')),
      section(t('From order {number}', { number: order.number }), describeUnits(order, lines)),
      ...trackingBlocks(tracking),
      viewButton,
      ...deliveryBlocks(context),
    ],
  }
}

function refundTitles({ number, total }: Order, amount: number): Titles {
  const isPart = amount < total
  return {
    subject: isPart
      ? t('Part of your order {number} is refunded', { number })
      : t('Your order {number} is refunded', { number }),
    heading: isPart ? t('Part of your order is refunded') : t('Your order is refunded'),
  }
}

async function refunded(context: Context): Promise<Content> {
  const { db, order, locale, money, aboutId, viewButton } = context
  const refund = (await refundsOf(db, order.number)).find(({ id }) => !aboutId || id === aboutId)
  const amount = refund?.amount ?? order.total
  const shares = refund ? sharesOf(refund) : []
  const items = shares.map(({ variantId, quantity, amount }) => {
    const line = order.lines.find(line => line.variantId === variantId)
    if (!line) return { label: t('Shipping'), detail: t('Fee'), amount: money(amount) }
    const detail = [line.variantTitle, quantity ? t('Quantity {quantity}', { quantity }) : t('Price reduction')]
    return { label: line.title, detail: detail.filter(Boolean).join(' · '), amount: money(amount) }
  })
  const taxes = taxRows({ tax: refund?.tax ?? 0, taxes: sumByRate(shares), taxIncluded: true }, money, t, locale)
  return {
    ...refundTitles(order, amount),
    blocks: [
      paragraph(t('We have refunded {amount} for order {number}. It may take a few days to arrive.', {
        amount: money(amount), number: order.number,
      })),
      viewButton,
      receipt(t('This refund'), items, [
        { label: t('Refunded', { context: 'amount' }), amount: money(amount), look: 'total' },
        ...taxes,
      ]),
    ],
  }
}

async function withdrawal(context: Context): Promise<Content> {
  const { db, order, viewButton } = context
  const event = (await eventsOf(db, order.number)).find(({ kind }) => kind === 'withdrawal')
  if (!event) return null
  const next = t('Keep this mail as proof. We will write to you about what happens next.')
  return {
    subject: t('We have your withdrawal from order {number}', { number: order.number }),
    heading: t('We have your withdrawal'),
    blocks: [
      paragraph(joinSentences(describeWithdrawal(context, event), next)),
      ...textSection(t('Your message'), event.detail),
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
    shop.siteUrl + localHref(byToken ? `/orders/${row.token}${rest}` : signInPath(orderPath(row) + rest))

  const viewButton = button(t('View your order'), linkTo(''))
  const content = await WRITERS[kind]({ ...mailed, db, aboutId, viewButton })
  if (!content) return null
  const refundId = kind === 'refunded' ? aboutId ?? undefined : undefined
  const ofLayers = await callExtensions(extension => extension.orderMail?.(db, { kind, order, refundId, linkTo }))
  return { ...content, to: order.email, blocks: [...content.blocks, ...ofLayers.flat()] }
}
