import { expect, onTestFinished } from 'vitest'
import { refundOrder } from '../../../server/domain/fulfilment/refund'
import { requireOrder } from '../../../server/domain/orders/read'
import { paymentProviders } from '../../../server/domain/payment-providers/providers'
import { expireHolds, giveUpPayment, withLatestPayment } from '../../../server/domain/payments/holds'
import { receiveNotice } from '../../../server/domain/payments/notices'
import { readSettings } from '../../../server/settings'
import { signedEvent, startStripe } from '../../support/stripe'
import { shopWithCart } from './buying'

export const HELD = { stock: 1, uses: 1, inCart: 0, code: null }
export const RETURNED = { stock: 3, uses: 0, inCart: 2, code: 'ONCE' }

const EVENTS = {
  paid: ['async_payment_succeeded', { status: 'complete', payment_status: 'paid' }],
  delayed: ['completed', { status: 'complete', payment_status: 'unpaid' }],
  failed: ['async_payment_failed', { status: 'complete', payment_status: 'unpaid' }],
  expired: ['expired', { status: 'expired', payment_status: 'unpaid' }],
}

export async function stripeShop(options = {}) {
  const [shop, stripe] = await Promise.all([shopWithCart(options), startStripe()])
  onTestFinished(stripe.stop)
  const providers = paymentProviders(readSettings(stripe.env))
  const { db } = shop

  async function post(type, object) {
    const { payload, signature } = signedEvent(type, object)
    const notice = await providers[0].readWebhook(Buffer.from(payload), { 'stripe-signature': signature })
    await receiveNotice(db, providers[0], notice)
  }

  return {
    ...shop,
    stripe,
    providers,
    post,
    place: () => shop.place(providers[0]),
    placeByInvoice: shop.place,
    notify: (name, changes = {}) =>
      post(`checkout.session.${EVENTS[name][0]}`, { ...stripe.sessions[0], ...EVENTS[name][1], ...changes }),
    comeBack: async () => withLatestPayment(db, providers, await requireOrder(db, 1001)),
    giveUp: async () => giveUpPayment(db, providers, await requireOrder(db, 1001)),
    sweep: () => expireHolds(db, providers, new AbortController().signal),
    runOut: () => db.updateTable('orders').set({ hold_until: 1 }).where('hold_until', 'is not', null).execute(),
    refund: (choices = {}, key = undefined) => refundOrder(db, providers, 1001, { restock: true, ...choices }, { key }),
  }
}

export async function paying(options = {}) {
  const shop = await stripeShop(options)
  await shop.place()
  return shop
}

export async function expectPaidOnce(shop) {
  const { status, history } = await shop.order()
  expect(status).toBe('paid')
  expect(history.filter(({ kind }) => kind === 'paid' || kind === 'revived')).toHaveLength(1)
  expect(await shop.books()).toEqual(HELD)
  expect((await shop.mails()).filter(kind => kind !== 'cancelled')).toEqual(['confirmation'])
}
