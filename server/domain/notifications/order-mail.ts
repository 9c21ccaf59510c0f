import { formatMoney } from '#shared/money'
import { signInPath } from '#shared/paths'
import { addressLines, totalRows } from '#shared/receipt'
import { plural } from '#shared/text'
import type { Order } from '#shared/types/order'
import type { Shop } from '#shared/types/shop'
import type { Database, OrderMailKind } from '../../db/tables'
import { callExtensions } from '../../shop-extensions'
import { type Block, button, type MailContent, paragraph, receipt, section } from '../mail/layout'
import { opensByToken, orderPath, loadOrderDetails } from '../orders/read'

type Money = (amount: number) => string

function openingOf(kind: OrderMailKind, order: Order, money: Money): Omit<MailContent, 'to'> {
  switch (kind) {
    case 'confirmation':
      return {
        subject: `We have your order ${order.number}`,
        heading: 'Thank you for your order',
        blocks: order.status === 'awaiting_payment'
          ? [paragraph(`We have order ${order.number}, and will pack it once ${money(order.total)} is paid.`)]
          : [paragraph(`We have order ${order.number}. Here is a copy for your records.`)],
      }
    case 'shipped':
      return {
        subject: `Your order ${order.number} has shipped`,
        heading: 'Your order has shipped',
        blocks: [paragraph(`Order ${order.number} is on its way to you.`)],
      }
    case 'refunded':
      return {
        subject: `Your order ${order.number} is refunded`,
        heading: 'Your order is refunded',
        blocks: [
          paragraph(`We have refunded ${money(order.total)} for order ${order.number}. `
            + 'It may take a few days to arrive.'),
        ],
      }
  }
}

function orderReceipt(order: Order, money: Money): Block {
  const items = order.lines.map(line => ({
    label: line.title,
    detail: [line.variantTitle, `${line.quantity} × ${money(line.unitPrice)}`].filter(Boolean).join(' · '),
    amount: money(line.total),
  }))
  return receipt(`Order ${order.number}`, items, totalRows(order, money))
}

export async function writeOrderMail(
  db: Database,
  shop: Shop,
  kind: OrderMailKind,
  number: number,
): Promise<MailContent> {
  const row = await db.selectFrom('orders').selectAll().where('number', '=', number).executeTakeFirstOrThrow()
  const order = await loadOrderDetails(db, row)
  const money: Money = amount => formatMoney(amount, order.currency, shop.locale)
  // Mail is often read in a browser that is not signed in, where a customer's order would not be found.
  const byToken = await opensByToken(db, row)
  const linkTo = (anchor: string): string =>
    shop.siteUrl + (byToken ? `/orders/${row.token}${anchor}` : signInPath(orderPath(row) + anchor))

  const { subject, heading, blocks } = openingOf(kind, order, money)
  if (order.daysToPay) {
    const days = plural(order.daysToPay, 'day')
    blocks.push(paragraph(`We keep your items for ${days}, and then cancel an unpaid order.`))
  }
  if (order.instructions) blocks.push(section('How to pay', order.instructions.split(/\r?\n/)))
  if (order.tracking && kind === 'shipped') blocks.push(section('Tracking', [order.tracking]))
  blocks.push(button('View your order', linkTo('')), orderReceipt(order, money))
  if (order.shippingMethod && kind !== 'refunded') {
    blocks.push(section(`Delivery: ${order.shippingMethod}`, addressLines(order.address)))
  }
  const ofLayers = await callExtensions(extension => extension.orderMail?.(db, { kind, order, linkTo }))
  return { to: order.email, subject, heading, blocks: [...blocks, ...ofLayers.flat()] }
}
