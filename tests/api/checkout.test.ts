import { describe, expect, it } from 'vitest'
import { ADDRESS, visitor } from '../support/client'
import { addProduct, changeVariant, stockOf } from '../support/shop'
import { cartOf, refusal, serverForFile } from './harness'

const server = serverForFile()
const newProduct = columns => addProduct(server.db, { title: `Mug ${crypto.randomUUID()}`, stock: 10, ...columns })

async function buyerOf(...variantIds) {
  const buyer = visitor(server.url)
  for (const id of variantIds) await buyer.add(id)
  return buyer
}

async function ordersOf(variantId) {
  return (await server.db.selectFrom('order_lines').select('sku').where('variant_id', '=', variantId).execute()).length
}

it('quotes, orders, takes the stock and empties the cart', async () => {
  const mug = await newProduct({ price: 1299 })
  const buyer = await buyerOf(mug, mug)
  expect((await buyer.post('/api/checkout/quote', { address: ADDRESS })).body)
    .toMatchObject({ subtotal: 2598, discount: 0, shipping: 0, tax: 0, total: 2598 })
  const { body } = await buyer.checkOut()
  expect(body.order).toMatchObject({ number: expect.any(Number), status: 'awaiting_payment', total: 2598 })
  expect([await stockOf(server.db, mug), await cartOf(buyer)]).toEqual([8, []])

  await changeVariant(server.db, mug, { price: 1 })
  expect((await buyer.get(`/api${body.redirectUrl}`)).body)
    .toMatchObject({ address: ADDRESS, total: 2598, lines: [{ quantity: 2, unitPrice: 1299 }] })
})

describe('at the same moment', () => {
  it('sells the last 3 to 3 of 30 buyers; the others are told, and keep their carts', async () => {
    const mug = await newProduct({ stock: 3 })
    const buyers = await Promise.all(Array.from({ length: 30 }, () => buyerOf(mug)))
    const replies = await Promise.all(buyers.map(buyer => buyer.checkOut({ expectedTotal: 1000 })))
    expect([await ordersOf(mug), await stockOf(server.db, mug)]).toEqual([3, 0])
    expect(replies.filter(reply => reply.status !== 200))
      .toMatchObject(Array(27).fill(refusal(409, 'INSUFFICIENT_STOCK')))
    expect(await Promise.all(buyers.map(cartOf))).toEqual(replies.map(reply => reply.status === 200 ? [] : [[mug, 1]]))
  })

  it('serves buyers whose carts hold the same goods in opposite orders', async () => {
    const goods = [await newProduct(), await newProduct()]
    const buyers = await Promise.all(
      Array.from({ length: 10 }, (_, n) => buyerOf(...n % 2 ? goods : goods.toReversed())),
    )
    expect(await Promise.all(buyers.map(buyer => buyer.checkOut()))).toMatchObject(Array(10).fill({ status: 200 }))
  })

  it('gives one order to every request with the same key, then or later', async () => {
    const mug = await newProduct()
    const buyer = await buyerOf(mug)
    const send = async () => (await buyer.checkOut({ expectedTotal: 1000 }, 'one-key')).body
    const [first, second] = await Promise.all([send(), send()])
    expect([second, await send()]).toEqual([first, first])
    expect([await ordersOf(mug), await stockOf(server.db, mug)]).toEqual([1, 9])

    const stranger = await (await buyerOf(mug)).checkOut({}, 'one-key')
    expect(stranger.body.order.number).not.toBe(first.order.number)
  })

  it('makes one order of a cart that two tabs check out', async () => {
    const mug = await newProduct()
    const buyer = await buyerOf(mug)
    const replies = await Promise.all(['tab-1', 'tab-2'].map(key => buyer.checkOut({ expectedTotal: 1000 }, key)))
    expect(replies.sort((a, b) => a.status - b.status)).toMatchObject([{ status: 200 }, refusal(409, 'CART_EMPTY')])
    expect(await ordersOf(mug)).toBe(1)
  })
})

describe('after a change', () => {
  it.each([1200, 800])('asks for consent when a price of 1000 has become %i', async (price) => {
    const mug = await newProduct()
    const buyer = await buyerOf(mug)
    await changeVariant(server.db, mug, { price })
    expect(await buyer.checkOut({ expectedTotal: 1000 }, 'key'))
      .toMatchObject({ status: 409, body: { data: { code: 'TOTAL_CHANGED', total: price } } })
    expect([await ordersOf(mug), await stockOf(server.db, mug)]).toEqual([0, 10])
    expect((await buyer.checkOut({ expectedTotal: price }, 'key')).body.order.total).toBe(price)
  })

  it('begins a new cart for a stale tab, and leaves the order alone', async () => {
    const mug = await newProduct()
    const buyer = await buyerOf(mug)
    const { order, redirectUrl } = (await buyer.checkOut()).body
    await buyer.add(mug, 3)
    expect(await cartOf(buyer)).toEqual([[mug, 3]])
    expect((await buyer.get(`/api${redirectUrl}`)).body)
      .toEqual({ ...order, countryName: 'United States', billingCountryName: 'United States' })
  })

  it.each([
    ['is removed', { removed: 1 }, 'No longer for sale'],
    ['sells out', { stock: 0 }, 'Sold out'],
  ])('says so on a line that %s, and sells the rest', async (_, columns, notice) => {
    const [gone, mug] = [await newProduct({ price: 500 }), await newProduct()]
    const buyer = await buyerOf(gone, mug)
    await changeVariant(server.db, gone, columns)
    expect((await buyer.get('/api/cart')).body)
      .toMatchObject({ subtotal: 1000, lines: [{ notice: expect.stringContaining(notice) }, { notice: null }] })
    expect((await buyer.get('/cart')).body.split('__NUXT_DATA__')[0]).toContain(notice)
    expect((await buyer.checkOut()).body.order).toMatchObject({ total: 1000, lines: [{ variantId: mug }] })
  })
})

it.each([
  ['email', { email: 'nobody' }],
  ['address', { address: 'Main Street' }],
  ['address.city', { address: { ...ADDRESS, city: ' ' } }],
  ['address.line1', { address: { ...ADDRESS, line1: '1 Main\0Street' } }],
  ['address.country', { address: { ...ADDRESS, country: 'ZZ' } }],
  ['expectedTotal', { expectedTotal: 10.5 }],
  ['paymentMethod', { paymentMethod: 'shells' }],
])('names a bad %s, and orders nothing', async (field, details) => {
  const mug = await newProduct()
  const buyer = await buyerOf(mug)
  expect(await buyer.checkOut({ expectedTotal: 1000, ...details })).toMatchObject(refusal(422, 'INVALID_INPUT', field))
  expect([await ordersOf(mug), await cartOf(buyer)]).toEqual([0, [[mug, 1]]])
})

describe('an order', () => {
  async function expectHidden(stranger, path) {
    expect(await stranger.get(`/api${path}`)).toMatchObject(refusal(404, 'NOT_FOUND'))
    expect(await stranger.post(`/api${path}/give-up`)).toMatchObject(refusal(404, 'NOT_FOUND'))
    expect(await stranger.get(path)).toMatchObject({ status: 404, body: expect.not.stringContaining(ADDRESS.line1) })
  }

  it('of a customer is listed, newest first, and opens for them alone', async () => {
    const mug = await newProduct({ stock: null })
    const [ada, bea, guest] = [visitor(server.url), visitor(server.url), visitor(server.url)]
    await Promise.all([ada.register('ada@example.com'), bea.register('bea@example.com')])
    const orders = []
    for (let quantity = 1; quantity <= 25; quantity++) {
      await ada.add(mug, quantity)
      orders.unshift({
        number: (await ada.checkOut()).body.order.number,
        status: 'awaiting_payment',
        total: quantity * 1000,
      })
    }
    expect((await ada.get('/api/orders')).body).toMatchObject({ items: orders.slice(0, 24), total: 25 })
    expect((await ada.get('/api/orders?page=2')).body).toMatchObject({ items: orders.slice(24), total: 25 })
    expect((await bea.get('/api/orders')).body).toMatchObject({ items: [], total: 0 })
    expect(await guest.get('/api/orders')).toMatchObject(refusal(401, 'NOT_SIGNED_IN'))

    const path = `/orders/${orders[0].number}`
    expect((await ada.get(path)).body).toContain(ADDRESS.line1)
    for (const stranger of [bea, guest]) await expectHidden(stranger, path)
  })

  it('of a guest opens by its link alone, even to an account with the same email', async () => {
    const { order, redirectUrl } = (await (await buyerOf(await newProduct())).checkOut({
      email: 'cy@example.com',
    })).body
    expect(redirectUrl).toMatch(/^\/orders\/[\w-]{32}$/)
    const stranger = visitor(server.url)
    expect((await stranger.get(redirectUrl)).body).toContain(ADDRESS.line1)
    await expectHidden(stranger, redirectUrl.slice(0, -1))
    await expectHidden(stranger, `/orders/${order.number}`)
    await stranger.register('cy@example.com')
    await expectHidden(stranger, `/orders/${order.number}`)
  })
})
