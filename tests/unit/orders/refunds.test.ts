import { expect, it } from 'vitest'
import { toAdminOrder } from '#layers/admin/server/domain/orders/view'
import { refundOrder } from '../../../server/domain/fulfilment/refund'
import { requireOrder } from '../../../server/domain/orders/read'
import { refused } from './buying'
import { expectPaidOnce, paying } from './stripe-shop'

async function paidShop() {
  const shop = await paying()
  const { payment_intent } = shop.stripe.complete()
  await shop.notify('paid')
  return {
    ...shop,
    /** As from Stripe's dashboard, where a refund has none of the shop's metadata. */
    failRefund: (id = 're_1', changes = {}) =>
      shop.post('refund.failed', { id, payment_intent, metadata: {}, ...changes }),
    events: async () => (await shop.order()).history.map(event => event.kind).slice(2),
    actions: async () => (await toAdminOrder(shop.db, 'en', await requireOrder(shop.db, 1001))).actions,
  }
}

it('refunds through Stripe once, not while it is down, and notes a refund that fails later', async () => {
  const shop = await paying()
  shop.stripe.complete()
  await shop.notify('paid')
  shop.stripe.down = true
  await expect(shop.refund()).rejects.toMatchObject(refused('PAYMENT_UNAVAILABLE'))
  await expectPaidOnce(shop)

  shop.stripe.down = false
  const results = await Promise.allSettled([shop.refund(), shop.refund()])
  expect(results.flatMap(result => result.reason ?? [])).toMatchObject([refused('WRONG_ORDER_STATE')])
  expect([shop.stripe.refunds.length, (await shop.books()).stock]).toEqual([1, 3])
  expect(await shop.mails()).toEqual(['confirmation', 'refunded'])

  await shop.post('refund.failed', shop.stripe.lastRefund)
  expect((await shop.order()).history.at(-1).kind).toBe('refund_failed')
})

it.each([
  [{ refundError: 'charge_disputed' }, 'disputed'],
  [{ refundError: 'refund_disputed_payment' }, 'disputed'],
  [{ refundError: 'charge_not_refundable' }, 'cannot be refunded'],
  [{ refundError: 'balance_insufficient' }, 'balance_insufficient'],
  [{ refundStatus: 'failed' }, 'failed'],
])('says why Stripe refuses a refund with %o, and records one that was made elsewhere', async (trouble, reason) => {
  const shop = await paidShop()
  Object.assign(shop.stripe, trouble)
  const { problem } = await shop.refund().catch(error => error)
  expect(problem).toMatchObject({ code: 'REFUND_REFUSED', message: expect.stringContaining(reason) })
  expect(problem.message).not.toContain('safe to try again')
  await expectPaidOnce(shop)

  await shop.refund({ repaidElsewhere: true })
  expect(await shop.order()).toMatchObject({ status: 'refunded', paymentState: 'refunded' })
  expect([await shop.events(), shop.stripe.refunds, (await shop.books()).stock])
    .toEqual([['refunded', 'repaid_elsewhere'], [], 3])
  await expect(shop.refund({ repaidElsewhere: true })).rejects.toMatchObject(refused('WRONG_ORDER_STATE'))
})

it('records a repayment in a shop that no longer has Stripe', async () => {
  const { db } = await paidShop()
  expect(await refundOrder(db, [], 1001, { restock: false, repaidElsewhere: true }))
    .toMatchObject({ status: 'refunded' })
})

it('finds a failed refund’s order by its payment, even while Stripe is down, and ignores another site’s', async () => {
  const shop = await paidShop()
  await shop.failRefund('re_other', { payment_intent: 'pi_of_another_site' })
  expect(await shop.events()).toEqual([])
  shop.stripe.down = true
  await shop.failRefund()
  expect(await shop.events()).toEqual(['refund_failed'])
})

it('asks Stripe for an order with no stored charge, and has the notice sent again if it cannot', async () => {
  const shop = await paidShop()
  await shop.db.updateTable('orders').set({ charge_reference: null }).execute()
  shop.stripe.down = true
  await expect(shop.failRefund()).rejects.toMatchObject(refused('PAYMENT_UNAVAILABLE'))
  shop.stripe.down = false
  await shop.failRefund()
  expect(await shop.events()).toEqual(['refund_failed'])
})

it('notes each failed refund once, until the merchant has repaid it by hand', async () => {
  const shop = await paidShop()
  await shop.failRefund('re_dashboard')
  await shop.refund()
  expect(await shop.actions()).toEqual([])
  for (const id of ['re_dashboard', 're_1', 're_1']) await shop.failRefund(id)
  expect(await shop.actions()).toEqual(['record_repayment'])

  await shop.refund({ repaidElsewhere: true })
  await shop.failRefund('re_1')
  expect(await shop.events()).toEqual(['refund_failed', 'refunded', 'refund_failed', 'repaid_elsewhere'])
  expect([await shop.actions(), await shop.mails(), (await shop.books()).stock])
    .toEqual([[], ['confirmation', 'refunded'], 3])
})
