import { beforeEach, expect, it, onTestFinished, vi } from 'vitest'
import { toAdminOrder } from '#layers/admin/server/domain/orders/view'
import { countWaitingOrders } from '#layers/admin/server/domain/orders/waiting'
import { recordRepayment } from '#server/domain/fulfilment/record-refund'
import { refundOrder, retryRefunds } from '#server/domain/fulfilment/refund'
import { shipOrder } from '#server/domain/fulfilment/ship'
import { requireOrder } from '#server/domain/orders/read'
import { writeSetting } from '#server/domain/settings/stored-settings'
import { log } from '#server/log'
import { refused } from './buying'
import { paying } from './stripe-shop'

beforeEach(() => {
  for (const level of ['warn', 'error']) vi.spyOn(log, level).mockImplementation(() => {})
  onTestFinished(() => vi.restoreAllMocks())
})

/** Two mugs, paid through Stripe with 9.00 each. One more is in stock. */
async function paidShop(options = {}) {
  const shop = await paying(options)
  shop.stripe.complete()
  await shop.notify('paid')
  await writeSetting(shop.db, 'orders', { notify: ['owner@example.com'] })
  const mugs = quantity => ({ lines: [{ variantId: shop.mug, quantity }] })
  return {
    ...shop,
    mugs,
    /** What Stripe has sent, what the order says, and the stock. */
    async outcome() {
      const [{ refunds }, { stock }] = [await shop.order(), await shop.books()]
      return [shop.stripe.refunds.map(refund => refund.amount), refunds.map(refund => refund.amount), stock]
    },
    /** Stripe makes the refund, and its answer never arrives. */
    async loseAnswer(key = undefined) {
      shop.stripe.onRefund = () => 'lost'
      await expect(shop.refund(mugs(1), key)).rejects.toMatchObject(refused('PAYMENT_UNAVAILABLE'))
      shop.stripe.onRefund = undefined
    },
    async runJob(age = 60_000) {
      await shop.db.updateTable('refunds').set({ begun_at: Date.now() - age }).execute()
      await retryRefunds(shop.db, shop.providers, new AbortController().signal)
    },
    desk: async () => toAdminOrder(shop.db, 'en', await requireOrder(shop.db, 1001)),
  }
}

const successes = async requests => (await Promise.allSettled(requests)).filter(({ value }) => value).length

it('refunds a unit, an amount and then the rest through Stripe', async () => {
  const shop = await paidShop()
  expect(await shop.refund(shop.mugs(1))).toMatchObject({ status: 'paid', payment_state: 'paid', refunded: 900 })
  await shop.refund({ amount: 250 })
  expect(await shop.refund()).toMatchObject({ status: 'refunded', payment_state: 'refunded', refunded: 1800 })
  expect(await shop.outcome()).toEqual([[900, 250, 650], [900, 250, 650], 3])
})

it('answers one key with one refund, at once or later, and refuses it for another', async () => {
  const shop = await paidShop()
  expect(await successes([1, 2, 3].map(() => shop.refund(shop.mugs(1), 'key')))).toBe(3)
  shop.stripe.down = true
  await shop.refund(shop.mugs(1), 'key')
  await expect(shop.refund({ amount: 1 }, 'key')).rejects.toMatchObject(refused('KEY_REUSED'))
  expect(await shop.outcome()).toEqual([[900], [900], 2])
})

it.each([
  ['with keys', String], ['without', () => undefined],
])('lets one of five take the last unit, %s', async (_case, keyOf) => {
  const shop = await paidShop()
  await shop.refund(shop.mugs(1))
  expect(await successes([1, 2, 3, 4, 5].map(number => shop.refund(shop.mugs(1), keyOf(number))))).toBe(1)
  expect(await shop.outcome()).toEqual([[900, 900], [900, 900], 3])
})

it('makes different refunds that race one after another, as far as the money goes', async () => {
  const shop = await paidShop()
  expect(await successes([700, 701, 702].map(amount => shop.refund({ amount })))).toBe(2)
  const [sent, booked] = await shop.outcome()
  expect([sent.length, sent]).toEqual([2, booked])
})

it.each([
  ['a retry with its key', 'key', shop => shop.refund(shop.mugs(1), 'key')],
  ['a retry without a key', undefined, shop => shop.refund(shop.mugs(1))],
  ['the job', 'key', shop => shop.runJob()],
  ['the job, once Stripe has forgotten the key', 'key', async (shop) => {
    shop.stripe.forgetKeys()
    await shop.runJob(25 * 3_600_000)
  }],
  ['the same choice with a new key', 'key', shop => expect(shop.refund(shop.mugs(1), 'new')).rejects.toThrow('once')],
  ['the merchant’s word', 'key', shop => recordRepayment(shop.db, 1001)],
])('books a refund whose answer was lost, on %s, and sends nothing more', async (_by, key, finish) => {
  const shop = await paidShop()
  await shop.loseAnswer(key)
  expect(await shop.outcome()).toEqual([[900], [], 1])
  expect(await shop.desk()).toMatchObject({ unconfirmedRefund: 900, actions: ['ship', 'record_repayment'] })

  await finish(shop)
  await shop.runJob()
  expect(await shop.outcome()).toEqual([[900], [900], 2])
  expect(await shop.mails()).toEqual(['confirmation', 'refunded'])
})

it('settles a lost answer before it refunds the rest', async () => {
  const shop = await paidShop()
  await shop.loseAnswer()
  await shop.refund()
  expect(await shop.outcome()).toEqual([[900, 900], [900, 900], 3])
})

it('ships no unit that is being refunded, and is shipped once that refund is booked', async () => {
  const shop = await paidShop()
  await shop.loseAnswer()
  await expect(shipOrder(shop.db, 1001, shop.mugs(2))).rejects.toMatchObject(refused('INVALID_INPUT'))
  expect(await shipOrder(shop.db, 1001, {})).toMatchObject({ status: 'paid' })
  await shop.runJob()
  expect(await shop.order()).toMatchObject({ status: 'shipped', shipments: [shop.mugs(1)] })
})

it('keeps nothing of a refund that Stripe refuses, or is down for', async () => {
  const shop = await paidShop()
  const troubles = [{ down: true }, { down: false, refundError: 'charge_disputed' }, { refundError: 'forbidden' }]
  for (const trouble of troubles) {
    Object.assign(shop.stripe, trouble)
    await expect(shop.refund(shop.mugs(1), 'key')).rejects.toThrow('Stripe')
    expect(await shop.desk()).toMatchObject({ unconfirmedRefund: null, toRefund: { amount: 1800 } })
  }
  shop.stripe.refundError = undefined
  await shop.refund(shop.mugs(1), 'key')
  expect(await shop.outcome()).toEqual([[900], [900], 2])
})

it('tells the merchant when a refund that the job took over is refused', async () => {
  const shop = await paidShop()
  shop.stripe.refundError = 'charge_disputed'
  await shop.loseAnswer()
  await shop.runJob()
  expect((await shop.desk()).timeline.at(-1))
    .toMatchObject({ kind: 'refund_refused', detail: expect.stringContaining('$9.00') })
  expect([await shop.outcome(), await shop.mails()]).toEqual([[[], [], 1], ['confirmation', 'attention']])
})

it('sends only the rest after a part that was repaid by hand', async () => {
  const shop = await paidShop()
  await shop.refund({ amount: 500, repaidElsewhere: true })
  await shop.refund()
  expect(await shop.outcome()).toEqual([[1300], [500, 1300], 3])
})

it('keeps a part that failed later before the merchant, also after the rest was refunded', async () => {
  const shop = await paidShop()
  await shop.refund({ amount: 500 })
  await shop.post('refund.failed', shop.stripe.lastRefund)
  await shop.refund()
  expect((await shop.desk()).timeline.find(({ kind }) => kind === 'refund_failed').detail).toBe('$5.00')
  expect([(await shop.desk()).actions, await countWaitingOrders(shop.db)]).toEqual([['record_repayment'], 1])
  await recordRepayment(shop.db, 1001)
  expect([(await shop.desk()).actions, await countWaitingOrders(shop.db)]).toEqual([[], 0])
})

it('asks for no repayment of a part that failed at once, when Stripe’s notice of it comes', async () => {
  const shop = await paidShop()
  shop.stripe.refundStatus = 'failed'
  await expect(shop.refund({ amount: 500 })).rejects.toMatchObject(refused('REFUND_REFUSED'))
  await shop.post('refund.failed', shop.stripe.lastRefund)
  expect((await shop.desk()).actions).toEqual(['ship', 'refund'])
})

it('does not send a refund that was repaid by hand while the job was busy with another', async () => {
  const shop = await paidShop()
  await shop.loseAnswer()
  const { number, ...order } = await requireOrder(shop.db, 1001)
  await shop.db.insertInto('orders').values({ ...order, token: 'two', payment_key: 'two', shopper_id: null }).execute()
  await shop.db.insertInto('refunds').values({ order_number: number + 1, shares: '[]', amount: 5, tax: 0, begun_at: 0 })
    .execute()
  const refundPart = vi.spyOn(shop.providers[0], 'refundPart').mockImplementation(() => recordRepayment(shop.db, 1002))
  await shop.runJob()
  expect(refundPart.mock.calls.map(([{ number }]) => number)).toEqual([1001])
})

it('counts a part as Stripe does, and never rounds it', async () => {
  const [kronur, dinars] = [await paidShop({ currency: 'ISK' }), await paidShop({ currency: 'KWD' })]
  await kronur.refund({ amount: 7 })
  await expect(dinars.refund({ amount: 7 })).rejects.toMatchObject(refused('REFUND_REFUSED'))
  expect([await kronur.outcome(), await dinars.outcome()]).toEqual([[[700], [7], 1], [[], [], 1]])
})

it('never asks a provider that knows only whole refunds for a part', async () => {
  const shop = await paidShop()
  const wholeOnly = { ...shop.providers[0], refundPart: undefined }
  await expect(refundOrder(shop.db, [wholeOnly], 1001, { amount: 1 })).rejects.toMatchObject(refused('REFUND_REFUSED'))
  expect(await shop.outcome()).toEqual([[], [], 1])
})
