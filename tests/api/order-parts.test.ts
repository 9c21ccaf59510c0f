import { beforeAll, expect, test } from 'vitest'
import { visitor } from '../support/client'
import { deskOf, GERMAN_TAX } from '../support/desk'
import { stockOf } from '../support/shop'
import { refusal, serverForFile } from './harness'

const shop = serverForFile()
let desk
beforeAll(async () => {
  desk = await deskOf(shop)
  await desk.save('tax', GERMAN_TAX)
  await shop.db.insertInto('discount_codes').values({ code: 'TEN', kind: 'amount', value: 1000 }).execute()
})

/** Three mugs at 10.00, paid, with seven more in stock. */
async function paidMugs(prepare = async () => undefined) {
  const mug = await desk.product('Mug', 1000)
  const order = await desk.order([[mug, 3]], {}, await prepare(mug))
  await order.act('pay')
  return { ...order, mugs: quantity => [{ variantId: mug, quantity }], stock: () => stockOf(shop.db, mug) }
}

test('a book and a mug show their tax by rate in the quote, the order and the mail', async () => {
  const lines = [[await desk.product('Book', 2140, { taxClass: 'reduced' }), 1], [await desk.product('Mug', 1190), 1]]
  const order = await desk.order(lines)
  const taxes = [{ percent: 7, net: 2000, tax: 140 }, { percent: 19, net: 1000, tax: 190 }]
  expect([order.total, order.taxes]).toEqual([3330, taxes])
  expect((await order.mails())[0].text).toContain('Tax included (7%): $1.40\nTax included (19%): $1.90')

  for (const line of lines) await order.buyer.add(...line)
  expect((await order.buyer.get('/api/checkout/quote?country=DE')).body.taxes).toEqual(taxes)
})

test('two of three units are shipped, with one mail, and refunding the third makes the order shipped', async () => {
  const order = await paidMugs()
  expect((await order.act('ship', { lines: order.mugs(2), tracking: 'ONE' })).body)
    .toMatchObject({ status: 'paid', toShip: order.mugs(1), actions: ['ship', 'refund'] })
  expect(await order.act('ship', { lines: order.mugs(2) }))
    .toMatchObject(refusal(422, 'INVALID_INPUT', 'lines.0.quantity'))
  await order.act('refund', { lines: order.mugs(1), restock: true })

  const { status, shipments, refunds, refunded } = await order.forBuyer()
  expect([status, shipments, refunds, refunded, await order.stock()])
    .toEqual(['shipped', [{ tracking: 'ONE', lines: order.mugs(2) }], [{ amount: 1000, tax: 160 }], 1000, 8])
  const mails = await order.mails()
  expect(mails.filter(({ subject }) => /shipped/.test(subject)))
    .toMatchObject([{ text: expect.stringMatching(/2 × Mug/) }])
  expect(mails.at(-1).text).toContain('We have refunded $10.00')
})

test('a unit that arrived broken is refunded while the rest is still to ship, and each parcel is found', async () => {
  const order = await paidMugs()
  await order.act('ship', { lines: order.mugs(2), tracking: 'FIRST-7' })
  expect((await order.act('refund', { lines: order.mugs(1), alreadyShipped: true })).body)
    .toMatchObject({ status: 'paid', toShip: order.mugs(1) })
  expect((await order.act('ship', { tracking: 'SECOND-7' })).body)
    .toMatchObject({ status: 'shipped', tracking: 'SECOND-7', shipments: [{}, { lines: order.mugs(1) }] })
  expect((await desk.admin.get('/api/admin/orders?q=first-7')).body.items).toMatchObject([{ number: order.number }])
})

test('a parcel that is sent twice with one key is shipped once', async () => {
  const order = await paidMugs()
  const ship = quantity => order.act('ship', { lines: order.mugs(quantity) }, { 'idempotency-key': 'same' })
  expect(await Promise.all([ship(1), ship(1)])).toMatchObject([{ status: 200 }, { status: 200 }])
  expect(await ship(2)).toMatchObject(refusal(422, 'KEY_REUSED'))
  expect((await order.forBuyer()).shipments).toEqual([{ tracking: null, lines: order.mugs(1) }])
})

test('units with a share of a discount go back at what was paid for them', async () => {
  const order = await paidMugs(async (mug) => {
    const buyer = visitor(shop.url)
    await buyer.add(mug)
    await buyer.post('/api/cart/code', { code: 'TEN' })
    await buyer.request('DELETE', `/api/cart/lines/${mug}`)
    return buyer
  })
  expect((await order.act('refund-quote', { lines: order.mugs(1) })).body).toEqual({ amount: 667, tax: 106 })
  for (let unit = 0; unit < 3; unit++) await order.act('refund', { lines: order.mugs(1) })
  expect(await order.forBuyer()).toMatchObject({
    status: 'refunded',
    tax: 319,
    refunds: [{ amount: 667, tax: 106 }, { amount: 666, tax: 106 }, { amount: 667, tax: 107 }],
  })
})

test('money and stock go back once, whatever is raced or repeated', async () => {
  const order = await paidMugs()
  const refund = (quantity, key) =>
    order.act('refund', { lines: order.mugs(quantity), restock: true }, { 'idempotency-key': key })
  const statuses = async requests => (await Promise.all(requests)).map(({ status }) => status).sort()

  expect(await statuses([refund(1, 'same'), refund(1, 'same'), refund(1, 'same')])).toEqual([200, 200, 200])
  expect(await refund(2, 'same')).toMatchObject(refusal(422, 'KEY_REUSED'))
  expect(await refund(3, 'more')).toMatchObject(refusal(422, 'INVALID_INPUT', 'lines.0.quantity'))
  expect(await statuses([refund(2, 'a'), refund(2, 'b'), refund(2, 'c')])).toEqual([200, 409, 409])
  expect((await refund(1, 'same')).status).toBe(200)
  expect([(await order.forBuyer()).refunds.map(({ amount }) => amount), await order.stock()])
    .toEqual([[1000, 2000], 10])
})

test.each([
  ['refund', { amount: 0 }, 'amount'], ['refund', { amount: 1.5 }, 'amount'], ['refund', { amount: 3001 }, 'amount'],
  ['refund', { amount: null }, 'amount'], ['refund', { amount: 1, shipping: true }, 'amount'],
  ['refund', { lines: [] }, 'lines'], ['refund', { lines: 'all' }, 'lines'], ['refund', { shipping: true }, 'shipping'],
  ['refund', { lines: [{ variantId: 1e9, quantity: 1 }] }, 'lines.0.variantId'],
  ['ship', { lines: [] }, 'lines'], ['ship', { lines: [{ variantId: 1, quantity: -1 }] }, 'lines.0.quantity'],
  ['ship', { lines: [1, 2].map(() => ({ variantId: 1, quantity: 1 })) }, 'lines'],
])('%s refuses %j at %s, and changes nothing', async (action, input, field) => {
  const order = await paidMugs()
  const before = await order.forMerchant()
  expect(await order.act(action, input)).toMatchObject(refusal(422, 'INVALID_INPUT', field))
  expect(await order.forMerchant()).toEqual(before)
})
