import { beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { MAX_BODY_BYTES } from '#shared/limits'
import { visitor } from '../support/client'
import { addProduct, changeVariant } from '../support/shop'
import { cartOf, refusal, serverForFile } from './harness'

const server = serverForFile()
let mug, shopper

const change = (variantId, quantity) => shopper.request('PATCH', `/api/cart/lines/${variantId}`, { quantity })

beforeAll(async () => void (mug = await addProduct(server.db, { title: 'Mug', price: 1299, stock: 20 })))

beforeEach(async () => {
  shopper = visitor(server.url)
  await shopper.add(mug, 2)
})

it('answers each change with the whole cart', async () => {
  const cart = (quantity, total) => ({
    lines: [{ variantId: mug, title: 'Mug', quantity, unitPrice: 1299, total }],
    subtotal: total,
  })
  expect((await shopper.get('/api/cart')).body).toMatchObject(cart(2, 2598))
  expect((await shopper.add(mug, 5)).body).toMatchObject(cart(7, 9093))
  expect((await change(mug, 1)).body).toMatchObject(cart(1, 1299))
  expect((await shopper.request('DELETE', `/api/cart/lines/${mug}`)).body).toMatchObject({ lines: [], subtotal: 0 })
})

it('counts every one of ten additions that arrive together', async () => {
  await Promise.all(Array.from({ length: 10 }, () => shopper.add(mug)))
  expect(await cartOf(shopper)).toEqual([[mug, 12]])
})

it('ignores a price in the request', async () => {
  const { body } = await shopper.post('/api/cart/lines', { variantId: mug, quantity: 1, price: 1, unitPrice: 1 })
  expect(body.subtotal).toBe(3897)
})

it('merges a guest’s cart into the saved one: every line, the larger quantity, up to the stock', async () => {
  const [bowl, jug, lamp, rug] = await Promise.all(
    ['Bowl', 'Jug', 'Lamp', 'Rug'].map(title => addProduct(server.db, { title })),
  )
  const atHome = visitor(server.url)
  await atHome.register('ada@example.com')
  for (const [id, quantity] of [[mug, 4], [bowl, 1], [jug, 1], [lamp, 1]]) await atHome.add(id, quantity)
  for (const [id, quantity] of [[bowl, 3], [lamp, 5], [rug, 1]]) await shopper.add(id, quantity)
  await changeVariant(server.db, lamp, { stock: 2 })

  await shopper.signIn('ada@example.com')
  expect(await cartOf(atHome)).toEqual([[mug, 4], [bowl, 3], [jug, 1], [lamp, 2], [rug, 1]])
  expect((await shopper.get('/api/cart')).body.lines.map(line => line.notice))
    .toEqual([null, null, null, 'Only 2 left. We changed the quantity to 2.', null])
})

it('keeps 100 lines with non-Latin titles through a reload and a crash', async () => {
  const titles = Array.from({ length: 100 }, (_, index) => `湯呑み чашка فنجان ${index} 号`)
  const collector = visitor(server.url)
  for (const title of titles) await collector.add(await addProduct(server.db, { title }))
  async function expectAll() {
    expect((await collector.get('/api/cart')).body.lines.map(line => line.title)).toEqual(titles)
    const { body } = await collector.get('/cart')
    expect(titles.filter(title => !body.includes(`>${title}<`))).toEqual([])
  }
  await expectAll()
  await server.restart()
  await expectAll()
})

describe('refuses, and leaves the cart as it was,', () => {
  async function expectRefused(reply, ...expected) {
    expect(await reply).toMatchObject(refusal(...expected))
    expect(await cartOf(shopper)).toEqual([[mug, 2]])
  }

  it.each([-1, 1.5, 1e9, 'two', '2', null])('a quantity of %j', async (quantity) => {
    await expectRefused(shopper.add(mug, quantity), 422, 'INVALID_INPUT', 'quantity')
    await expectRefused(change(mug, quantity), 422, 'INVALID_INPUT', 'quantity')
  })

  it('more than is in stock, saying how many there are', async () => {
    const reply = await shopper.add(mug, 19)
    await expectRefused(reply, 409, 'INSUFFICIENT_STOCK', 'quantity')
    expect(reply.body.data).toMatchObject({ variantId: mug, available: 20 })
    await expectRefused(change(mug, 21), 409, 'INSUFFICIENT_STOCK', 'quantity')
  })

  it('what is unknown, hidden or without a price', async () => {
    const draft = await addProduct(server.db, { title: 'Draft', status: 'draft' })
    const unpriced = await addProduct(server.db, { title: 'Unpriced', price: null })
    await expectRefused(shopper.add(Number.MAX_SAFE_INTEGER), 404, 'NOT_FOUND', 'variantId')
    await expectRefused(shopper.add(draft), 404, 'NOT_FOUND', 'variantId')
    await expectRefused(shopper.add(unpriced), 409, 'NOT_FOR_SALE', 'variantId')
  })

  it.each(['999999999999', 'mug', '%00'])('a change to the line %s', id =>
    expectRefused(change(id, 1), 404, 'NOT_FOUND'))

  it.each([
    ['malformed JSON', '{"variantId":', 400, 'MALFORMED_BODY'],
    ['no body', '', 422, 'INVALID_INPUT', 'variantId'],
    ['a body that is no object', 'null', 422, 'INVALID_INPUT', 'body'],
    ['an oversize body', ' '.repeat(MAX_BODY_BYTES + 1), 413, 'BODY_TOO_LARGE'],
  ])('%s', (_, body, ...expected) => {
    return expectRefused(shopper.post('/api/cart/lines', body, { 'content-type': 'application/json' }), ...expected)
  })

  it('an oversize body that does not declare its length', async () => {
    const body = new Blob([' '.repeat(MAX_BODY_BYTES + 1)]).stream()
    const reply = await fetch(`${server.url}/api/cart/lines`, { method: 'POST', body, duplex: 'half' })
    await expectRefused({ status: reply.status, body: await reply.json() }, 413, 'BODY_TOO_LARGE')
  })
})
