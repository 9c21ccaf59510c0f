import { describe, expect, it } from 'vitest'
import { startSession } from '../../../server/domain/accounts/sessions'
import { readCart } from '../../../server/domain/cart/read'
import { signIn } from '../../../server/domain/customers/sign-in'
import { cancelOrder, markPaid } from '../../../server/domain/fulfilment/manage-order'
import { paymentProviders } from '../../../server/domain/payment-providers/providers'
import { readSettings } from '../../../server/settings'
import { changeVariant } from '../../support/shop'
import { refused } from './buying'
import { expectPaidOnce, HELD, paying, RETURNED, stripeShop } from './stripe-shop'

describe('opening a payment', () => {
  it('holds the stock, and gives one page to a checkout sent several times', async () => {
    const shop = await stripeShop()
    const placed = [...await Promise.all([shop.place(), shop.place()]), await shop.place()]
    expect(shop.stripe.sessions).toHaveLength(1)
    for (const { redirectUrl } of placed) expect(redirectUrl).toBe(shop.stripe.sessions[0].url)
    expect([await shop.books(), await shop.mails()]).toEqual([HELD, []])
    await expect(markPaid(shop.db, 1001)).rejects.toMatchObject(refused('WRONG_ORDER_STATE'))
  })

  it.each([
    ['JPY', 1980, 1980], ['KWD', 12_340, 12_340], ['VND', 3_150_000_000, 3_150_000_000],
    ['ISK', 500, 50_000], ['UGX', 5000, 500_000], ['MGA', 500_000, 5000],
  ])('counts %s as Stripe does, there and back', async (currency, total, amount_total) => {
    const shop = await paying({ currency, price: total, percent: 50 })
    expect(shop.stripe.sessions).toMatchObject([{ currency: currency.toLowerCase(), amount_total }])
    await shop.notify('paid')
    expect(await shop.order()).toMatchObject({ status: 'paid', total })
  })

  it.each([['USD', 49], ['MGA', 500_050]])('keeps the cart where Stripe cannot take %s %i', async (currency, price) => {
    const shop = await stripeShop({ currency, price, percent: 50 })
    await expect(shop.place()).rejects.toMatchObject(refused('PAYMENT_REFUSED'))
    expect(await shop.books()).toEqual(RETURNED)
  })

  it.each([
    'KWD', 'BHD', 'JOD', 'OMR', 'TND',
  ])('never rounds 12.345 %s: it says why, and takes an invoice for all of it', async (currency) => {
    const shop = await stripeShop({ currency, price: 12_345, percent: 50 })
    await expect(shop.place()).rejects
      .toMatchObject({ ...refused('PAYMENT_REFUSED'), message: expect.stringContaining('0.010') })
    expect((await shop.placeByInvoice()).order).toMatchObject({ number: 1001, total: 12_345 })
  })

  it('keeps the cart while Stripe is down, and takes the same key afterwards', async () => {
    const shop = await stripeShop()
    shop.stripe.down = true
    await expect(shop.place()).rejects.toMatchObject(refused('PAYMENT_UNAVAILABLE'))
    expect(await shop.books()).toEqual(RETURNED)
    shop.stripe.down = false
    expect((await shop.place()).redirectUrl).toBe(shop.stripe.sessions[0].url)
    expect(await shop.db.selectFrom('orders').select('number').execute()).toHaveLength(1)
  })

  it('does not trouble Stripe with an order that costs nothing', async () => {
    const shop = await paying({ percent: 100 })
    await expectPaidOnce(shop)
    expect(shop.stripe.sessions).toEqual([])
  })
})

describe('notices', () => {
  it.each([
    'paid failed expired', 'paid expired failed', 'failed paid expired',
    'failed expired paid', 'expired paid failed', 'expired failed paid',
  ])('pay an order once when they come as %s, and again', async (names) => {
    const shop = await paying()
    for (const name of `${names} delayed ${names}`.split(' ')) await shop.notify(name)
    await expectPaidOnce(shop)
  })

  it('pay an order once when they race each other, the sweep and the buyer’s return', async () => {
    const shop = await paying()
    shop.stripe.complete()
    await shop.runOut()
    const names = ['failed', 'paid', 'expired', 'paid', 'delayed', 'paid']
    await Promise.all([shop.comeBack(), shop.sweep(), ...names.map(name => shop.notify(name)), shop.comeBack()])
    await expectPaidOnce(shop)
  })

  it.each(['comeBack', 'giveUp', 'sweep'])('may be lost, since %s asks Stripe', async (step) => {
    const shop = await paying()
    shop.stripe.complete()
    await shop.runOut()
    await shop[step]()
    await expectPaidOnce(shop)
  })

  it.each([{ amount_total: 1799 }, { currency: 'eur' }])('pay nothing with %o, which is owed back', async (wrong) => {
    const shop = await paying()
    await shop.notify('paid', wrong)
    expect((await shop.order()).status).toBe('awaiting_payment')
    Object.assign(shop.stripe.complete(), wrong)
    await shop.runOut()
    await shop.sweep()
    expect(await shop.order()).toMatchObject({ status: 'cancelled', paymentState: 'refund_due' })
  })

  it('keep the stock for a delayed payment past the hold, until it fails', async () => {
    const shop = await paying()
    shop.stripe.complete('unpaid')
    await shop.notify('delayed')
    await shop.runOut()
    await shop.sweep()
    expect([(await shop.order()).paymentState, await shop.books()]).toEqual(['processing', HELD])
    shop.stripe.intentStatus = 'requires_payment_method'
    await shop.runOut()
    await shop.sweep()
    expect(await shop.books()).toEqual(RETURNED)
  })
})

describe('a payment that is never finished', () => {
  it.each([false, true])('gives all back once when its hold ends (Stripe down: %s)', async (down) => {
    const shop = await paying()
    await shop.sweep()
    expect(await shop.books()).toEqual(HELD)
    shop.stripe.down = down
    await shop.runOut()
    await Promise.all([shop.sweep(), shop.sweep(), shop.sweep()])
    expect([await shop.books(), await shop.mails()]).toEqual([RETURNED, ['cancelled']])
    expect((await shop.order()).history.map(event => event.kind)).toEqual(['placed', 'expired'])
  })

  it('can be given up, which closes its page and lets the same form order again', async () => {
    const shop = await paying()
    await shop.giveUp()
    expect([shop.stripe.sessions[0].status, await shop.books()]).toEqual(['expired', RETURNED])
    expect((await shop.place()).order).toMatchObject({ number: 1002, total: 1800 })
  })

  it('returns to the cart of a guest who has signed in meanwhile', async () => {
    const shop = await paying()
    const user = await shop.db.insertInto('users')
      .values({ email: 'ada@example.com', name: 'Ada', password_hash: '', role: 'customer', created_at: 0 })
      .returningAll().executeTakeFirstOrThrow()
    const { shopperId } = await startSession(shop.db, user)
    await signIn(shop.db, { user, hash: '' }, shop.buyer)
    await shop.giveUp()
    expect(await readCart(shop.db, shopperId)).toMatchObject({ lines: [{ quantity: 2 }], discount: 200 })
  })

  it('is flagged and can be refunded where money comes after its stock has gone', async () => {
    const shop = await paying()
    await shop.giveUp()
    await changeVariant(shop.db, shop.mug, { stock: 1 })
    shop.stripe.complete()
    await shop.notify('paid')
    expect(await shop.order()).toMatchObject({ status: 'cancelled', paymentState: 'refund_due' })
    await shop.refund()
    await shop.notify('paid')
    expect(await shop.order()).toMatchObject({ status: 'refunded', paymentState: 'refunded' })
    expect([shop.stripe.refunds, await shop.books()])
      .toMatchObject([[{ payment_intent: 'pi_cs_test_1', amount: 1800 }], { ...RETURNED, stock: 1 }])
  })

  it('is not revived by money once the merchant has cancelled it', async () => {
    const shop = await paying()
    await cancelOrder(shop.db, shop.providers, 1001)
    expect(shop.stripe.sessions[0].status).toBe('expired')
    await shop.notify('paid')
    expect(await shop.order()).toMatchObject({ status: 'cancelled', paymentState: 'refund_due' })
  })
})

it.each([
  { STRIPE_SECRET_KEY: 'sk_test_1' },
  { STRIPE_WEBHOOK_SECRET: 'whsec_1' },
])('will not start with only %o', (env) => {
  expect(() => paymentProviders(readSettings(env))).toThrow('or neither')
})
