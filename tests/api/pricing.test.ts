import { beforeEach, expect, test } from 'vitest'
import { writeSetting } from '../../server/domain/settings/stored-settings'
import { ADDRESS, visitor } from '../support/client'
import { addProduct } from '../support/shop'
import { cartOf, refusal, serverForFile } from './harness'

const shop = serverForFile()

function setFee(price) {
  const methods = [{ name: 'Post', price, perKilogram: 0, maxGrams: null, freeFrom: null }]
  return writeSetting(shop.db, 'shipping', { zones: [{ name: 'Near', countries: ['US', 'CA', 'HK'], methods }] })
}

const addCode = (code, more = {}) =>
  shop.db.insertInto('discount_codes').values({ code, kind: 'percent', value: 1000, ...more }).execute()
const apply = (buyer, code) => buyer.post('/api/cart/code', { code })

async function buyerWith(code = undefined) {
  const buyer = visitor(shop.url)
  await buyer.add(await addProduct(shop.db, { title: `Jug ${crypto.randomUUID()}`, price: 2000 }))
  if (code) expect((await apply(buyer, code)).status).toBe(200)
  return buyer
}

beforeEach(async () => {
  await setFee(500)
  await writeSetting(shop.db, 'tax', {
    pricesIncludeTax: false,
    rates: [{ country: 'CA', region: 'ON', percent: 13, onShipping: true }],
  })
})

test('cart, quote and order agree on a code in any letter case, and the order keeps its figures', async () => {
  await addCode('AUTUMN')
  const buyer = await buyerWith(' auTumn ')
  const address = { ...ADDRESS, country: 'CA', region: 'Ontario' }
  const totals = { subtotal: 2000, discount: 200, shipping: 500, tax: 299, total: 2599 }

  expect((await buyer.get('/api/cart')).body).toMatchObject({ discount: 200, code: { code: 'AUTUMN', refusal: null } })
  expect((await buyer.post('/api/checkout/quote', { address })).body).toMatchObject(totals)
  const { redirectUrl } = (await buyer.checkOut({ address })).body
  await setFee(900)

  expect((await buyer.get(`/api${redirectUrl}`)).body)
    .toMatchObject({ ...totals, discountCode: 'AUTUMN', shippingMethod: 'Post' })
  expect((await buyer.get('/api/cart')).body.code).toBeNull()
})

test('a refused code says why, and leaves the earlier one in place', async () => {
  await addCode('GOOD')
  await addCode('OLD', { ends_at: 1 })
  const buyer = await buyerWith('good')

  expect(await apply(buyer, 'nope')).toMatchObject(refusal(422, 'CODE_REFUSED', 'code'))
  expect((await apply(buyer, 'old')).body.data.fields.code).toBe('OLD has expired.')
  expect((await buyer.get('/api/cart')).body.code.code).toBe('GOOD')
  expect((await buyer.request('DELETE', '/api/cart/code')).body).toMatchObject({ discount: 0, code: null })
})

test('of ten checkouts at once, one gets a code\'s last use, and the others are asked again', async () => {
  await addCode('LAST', { max_uses: 1 })
  const buyers = await Promise.all(Array.from({ length: 10 }, () => buyerWith('last')))

  const replies = await Promise.all(buyers.map(buyer => buyer.checkOut({ expectedTotal: 2300 })))

  const refused = replies.filter(reply => reply.status !== 200)
  expect(refused).toHaveLength(9)
  for (const { body } of refused) {
    expect(body.data).toMatchObject({ code: 'TOTAL_CHANGED', total: 2500, message: expect.stringContaining('used up') })
  }
})

test('a code for one use each knows a guest by their address', async () => {
  await addCode('ONCE', { max_uses_each: 1 })
  expect((await (await buyerWith('once')).checkOut({ email: 'once@example.com' })).body.order.total).toBe(2300)

  const again = await buyerWith('once')
  expect((await again.checkOut({ email: 'Once@example.com' })).body.data)
    .toMatchObject({ code: 'TOTAL_CHANGED', total: 2500 })
  const { order } = (await again.checkOut({ email: 'once@example.com', expectedTotal: 2500 })).body
  expect(order).toMatchObject({ total: 2500, discountCode: null })
})

test('a new shipping fee needs consent', async () => {
  const buyer = await buyerWith()
  await setFee(600)

  expect((await buyer.checkOut({ expectedTotal: 2500 })).body.data)
    .toMatchObject({ code: 'TOTAL_CHANGED', total: 2600 })
  expect(await cartOf(buyer)).toHaveLength(1)
})

test('a guest\'s code survives signing in', async () => {
  await addCode('KEPT')
  const buyer = await buyerWith('kept')
  await buyer.register('kept@example.com')
  expect((await buyer.get('/api/cart')).body.discount).toBe(200)
})

test('an address is asked for what its country and its tax need, and no more', async () => {
  const buyer = await buyerWith()
  const orderTo = (changes, more) =>
    buyer.checkOut({ address: { ...ADDRESS, ...changes }, expectedTotal: 2500, ...more })

  expect(await orderTo({ country: 'FR' })).toMatchObject(refusal(422, 'NO_SHIPPING', 'address.country'))
  expect(await orderTo({}, { shippingMethod: 'pigeon' })).toMatchObject(refusal(422, 'NO_SHIPPING', 'shippingMethod'))
  expect(await orderTo({ postalCode: '' })).toMatchObject(refusal(422, 'INVALID_INPUT', 'address.postalCode'))
  expect(await orderTo({ country: 'CA', region: '' })).toMatchObject(refusal(422, 'INVALID_INPUT', 'address.region'))
  expect((await orderTo({ country: 'HK', region: undefined, postalCode: undefined })).status).toBe(200)
})
