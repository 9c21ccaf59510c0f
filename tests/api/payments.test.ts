import { afterAll, expect, it, onTestFinished } from 'vitest'
import { visitor } from '../support/client'
import { startServer } from '../support/server'
import { addProduct, stockOf } from '../support/shop'
import { signedEvent, startStripe } from '../support/stripe'
import { cartOf, refusal, serverForFile } from './harness'

const stripe = await startStripe()
const server = serverForFile(stripe.env)
afterAll(stripe.stop)

async function beginPaying() {
  const mug = await addProduct(server.db, { title: `Mug ${crypto.randomUUID()}`, stock: 3 })
  const buyer = visitor(server.url)
  await buyer.add(mug, 2)
  const { order, redirectUrl } = (await buyer.checkOut({ paymentMethod: 'stripe' })).body
  const session = stripe.sessions.at(-1)
  expect(redirectUrl).toBe(session.url)
  const path = new URL(session.success_url).pathname
  return { mug, buyer, order, session, path, status: async () => (await buyer.get(`/api${path}`)).body.status }
}

function deliver({ payload, signature }) {
  const headers = { 'content-type': 'application/json', 'stripe-signature': signature }
  return visitor(server.url).post('/api/webhooks/stripe', payload, headers)
}

it('offers the invoice first, and no test payment outside the sample shop', async () => {
  const { buyer, order, path } = await beginPaying()
  expect((await buyer.get('/api/checkout/options')).body.paymentMethods.map(({ id }) => id))
    .toEqual(['invoice', 'stripe'])
  expect(await buyer.checkOut({ paymentMethod: 'test' })).toMatchObject(refusal(422, 'INVALID_INPUT', 'paymentMethod'))
  // Make the order look left over from a demo, so that only the setting can cause the refusal.
  await server.db.updateTable('orders').set({ payment_method: 'test' }).where('number', '=', order.number).execute()
  expect(await buyer.post(`/api${path}/test-payment`, { answer: 'approve' })).toMatchObject(refusal(404, 'NOT_FOUND'))
  expect((await buyer.get(`${path}/test-payment`)).status).toBe(404)
})

it('takes a webhook only as Stripe signed it, and lately', async () => {
  const { session, status } = await beginPaying()
  const event = signing =>
    signedEvent('checkout.session.completed', { ...session, status: 'complete', payment_status: 'paid' }, signing)
  const bad = [
    event({ secret: 'whsec_other' }), event({ timestamp: 1 }),
    { ...event(), signature: '' }, { ...event(), payload: `${event().payload} ` },
  ]
  for (const delivery of bad) expect(await deliver(delivery)).toMatchObject(refusal(400, 'BAD_SIGNATURE'))
  for (const type of ['customer.created', 'checkout.session.expired']) {
    expect((await deliver(signedEvent(type, { status: 'expired' }))).status).toBe(200)
  }
  expect(await status()).toBe('awaiting_payment')
  expect((await deliver(event())).status).toBe(200)
  expect(await status()).toBe('paid')
})

it('shows a buyer who returns before the webhook that they have paid', async () => {
  const { buyer, path } = await beginPaying()
  stripe.complete()
  expect((await buyer.get(`${path}?from=payment`)).body).toContain('Payment received')
})

it('gives the cart back by the link on Stripe’s page', async () => {
  const { mug, buyer, session } = await beginPaying()
  expect((await buyer.get('/cart')).body).toContain(`href="${session.url}"`)
  const reply = await buyer.get(new URL(session.cancel_url).pathname)
  expect(reply.headers.get('location')).toBe('/cart?payment=cancelled')
  expect([await cartOf(buyer), await stockOf(server.db, mug), session.status]).toEqual([[[mug, 2]], 3, 'expired'])
})

it('ends a hold that ran out while the shop was down, once between two processes', async () => {
  const { mug, buyer, order, status } = await beginPaying()
  await server.halt('SIGKILL')
  await server.db.updateTable('orders').set({ hold_until: 1 }).where('number', '=', order.number).execute()
  const [second] = await Promise.all([startServer(stripe.env, server.storage), server.restart()])
  onTestFinished(second.stop)
  await expect.poll(() => cartOf(buyer), { timeout: 10_000 }).toEqual([[mug, 2]])
  expect([await status(), await stockOf(server.db, mug)]).toEqual(['cancelled', 3])
})

it('ends overdue invoices and deletes expired sessions by itself', async () => {
  const shop = await startServer()
  onTestFinished(() => shop.stop())
  const [buyer, mug] = [visitor(shop.url), await addProduct(shop.db, { stock: 3 })]
  await buyer.add(mug)
  expect((await buyer.checkOut()).status).toBe(200)
  await shop.db.updateTable('orders').set({ placed_at: 0 }).execute()
  await shop.db.updateTable('sessions').set({ expires_at: 1 }).execute()
  await shop.restart()
  await expect.poll(() => stockOf(shop.db, mug), { timeout: 10_000 }).toBe(3)
  await expect.poll(() => shop.db.selectFrom('sessions').selectAll().execute(), { timeout: 10_000 }).toEqual([])
})
