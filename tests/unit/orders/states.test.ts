import { expect, it } from 'vitest'
import { cancelOrder, markPaid } from '../../../server/domain/fulfilment/manage-order'
import { refundOrder } from '../../../server/domain/fulfilment/refund'
import { shipOrder } from '../../../server/domain/fulfilment/ship'
import { writeSetting } from '../../../server/domain/settings/stored-settings'
import { refused, shopWithCart } from './buying'

const ACTIONS = {
  pay: db => markPaid(db, 1001),
  ship: db => shipOrder(db, 1001, { tracking: 'TRACK-1' }),
  cancel: db => cancelOrder(db, [], 1001),
  refund: db => refundOrder(db, [], 1001, { restock: true }),
}

async function orderAfter(...steps) {
  const shop = await shopWithCart()
  await shop.place()
  for (const step of steps) await ACTIONS[step](shop.db)
  return shop
}

it('keeps the tracking number and a history, and tells the buyer', async () => {
  const shop = await orderAfter('pay', 'ship', 'refund')
  const order = await shop.order()
  expect(await shop.mails()).toEqual(['confirmation', 'paid', 'shipped', 'refunded'])
  expect(order).toMatchObject({ status: 'refunded', tracking: 'TRACK-1' })
  expect(order.history.map(event => event.kind)).toEqual(['placed', 'paid', 'shipped', 'refunded'])
})

it.each([
  ['awaiting payment', [], ['ship', 'refund']],
  ['paid', ['pay'], ['pay', 'cancel']],
  ['shipped', ['pay', 'ship'], ['pay', 'ship', 'cancel']],
  ['cancelled', ['cancel'], ['pay', 'ship', 'cancel', 'refund']],
  ['refunded', ['pay', 'refund'], ['pay', 'ship', 'cancel', 'refund']],
])('refuses what an order that is %s cannot do, and changes nothing', async (_status, steps, barred) => {
  const shop = await orderAfter(...steps)
  const before = [await shop.order(), await shop.books()]
  for (const action of barred) {
    await expect(ACTIONS[action](shop.db)).rejects.toMatchObject(refused('WRONG_ORDER_STATE'))
  }
  expect([await shop.order(), await shop.books()]).toEqual(before)
})

it('gives back the stock and the use of a code once, however many cancel together', async () => {
  const shop = await orderAfter()
  expect(await shop.books()).toMatchObject({ stock: 1, uses: 1 })
  const results = await Promise.allSettled(Array.from({ length: 5 }, () => ACTIONS.cancel(shop.db)))
  expect(results.filter(result => result.status === 'fulfilled')).toHaveLength(1)
  expect(await shop.books()).toEqual({ stock: 3, uses: 0, inCart: 0, code: null })
})

it.each([[true, 3], [false, 1]])('lets a refund return the stock or not: %s', async (restock, stock) => {
  const shop = await orderAfter('pay')
  await refundOrder(shop.db, [], 1001, { restock })
  expect(await shop.books()).toMatchObject({ stock, uses: 1 })
})

it('counts an order that costs nothing as paid', async () => {
  const shop = await shopWithCart({ percent: 100 })
  expect((await shop.place()).order).toMatchObject({ status: 'paid', total: 0, paymentMethod: 'none' })
})

it('says how to pay an invoice until it is paid', async () => {
  const shop = await orderAfter()
  await writeSetting(shop.db, 'payment', { instructions: 'Pay to account 123.' })
  expect((await shop.order()).instructions).toBe('Pay to account 123.')
  await markPaid(shop.db, 1001)
  expect((await shop.order()).instructions).toBeNull()
})
