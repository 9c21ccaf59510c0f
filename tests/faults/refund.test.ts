import { expect, it, onTestFinished } from 'vitest'
import { deskOf } from '../support/desk'
import { startServer } from '../support/server'
import { stockOf } from '../support/shop'
import { signedEvent, startStripe } from '../support/stripe'

it.each([
  'the merchant tries again', 'nobody does',
])('refunds once when it is killed as Stripe pays, and %s', async (next) => {
  const stripe = await startStripe()
  const shop = await startServer(stripe.env)
  onTestFinished(() => shop.stop().then(stripe.stop))
  const desk = await deskOf(shop)
  const mug = await desk.product('Mug', 1000)
  const order = await desk.order([[mug, 3]], { paymentMethod: 'stripe' })
  const { payload, signature } = signedEvent('checkout.session.completed', stripe.complete())
  await order.buyer.post('/api/webhooks/stripe', payload, { 'stripe-signature': signature })
  const refund = () =>
    order.act('refund', { lines: [{ variantId: mug, quantity: 1 }], restock: true }, { 'idempotency-key': 'key' })

  stripe.onRefund = () => shop.halt('SIGKILL')
  expect(await refund().then(({ status }) => status === 200, () => false)).toBe(false)
  stripe.onRefund = undefined
  expect([stripe.refunds.length, await stockOf(shop.db, mug)]).toEqual([1, 7])

  if (next === 'nobody does') await shop.db.updateTable('refunds').set({ begun_at: Date.now() - 60_000 }).execute()
  await shop.restart()
  if (next !== 'nobody does') expect((await refund()).status).toBe(200)
  await expect.poll(async () => (await order.forMerchant()).refunded, { timeout: 30_000 }).toBe(1000)
  expect([stripe.refunds.map(({ amount }) => amount), await stockOf(shop.db, mug)]).toEqual([[1000], 8])
})
