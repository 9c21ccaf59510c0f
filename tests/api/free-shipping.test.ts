import { beforeAll, expect, it } from 'vitest'
import { visitor } from '../support/client'
import { BERLIN, deskOf, GERMAN_TAX } from '../support/desk'
import { addProduct } from '../support/shop'
import { serverForFile } from './harness'

const server = serverForFile()
const post = { name: 'Post', price: 500, freeFrom: 5000, maxGrams: 5000 }
const pickup = { name: 'Collect', price: 0, pickup: { place: 'The shop', hours: '' } }
let desk, mug

async function cartWith(variantId, quantity, buyer = visitor(server.url)) {
  const { body } = await buyer.add(variantId, quantity)
  return { buyer, goal: body.freeShipping }
}

beforeAll(async () => {
  desk = await deskOf(server)
  mug = await addProduct(server.db, { price: 1190, grams: 500 })
  await desk.save('tax', { ...GERMAN_TAX, homeCountry: 'DE', netAbroad: true })
  await desk.save('shipping', {
    zones: [
      { name: 'Alps', countries: ['CH'], methods: [post] },
      { name: 'Home', countries: ['DE'], methods: [pickup, post] },
    ],
  })
})

it('says what is left for the shop’s own country, after a discount, and agrees with checkout', async () => {
  const { buyer, goal } = await cartWith(mug, 4)
  expect(goal).toEqual({ from: 5000, left: 240, country: 'DE' })
  const fee = async () =>
    (await buyer.post('/api/checkout/quote', { address: BERLIN, shippingMethod: 'post' })).body.shipping
  expect([await fee(), (await cartWith(mug, 1, buyer)).goal.left, await fee()]).toEqual([500, 0, 0])

  await desk.admin.post('/api/admin/discounts', { code: 'TEN', kind: 'amount', value: 1000 })
  expect([(await buyer.post('/api/cart/code', { code: 'TEN' })).body.freeShipping.left, await fee()]).toEqual([50, 500])
  expect((await buyer.get('/cart')).body).toContain('Add $0.50 for free shipping (Germany).')
})

it('goes by a customer’s default address, where prices may be without tax', async () => {
  const buyer = visitor(server.url)
  await buyer.register('swiss@example.com')
  await buyer.post('/api/account/addresses', { address: { ...BERLIN, country: 'CH', postalCode: '8001' } })
  expect((await cartWith(mug, 4, buyer)).goal).toEqual({ from: 5000, left: 1000, country: 'CH' })
})

it('promises nothing for a cart that is too heavy for the free method, or that needs no shipping', async () => {
  const voucher = await addProduct(server.db, { title: 'Voucher', requires_shipping: 0 })
  expect([(await cartWith(mug, 11)).goal, (await cartWith(voucher, 1)).goal]).toEqual([undefined, undefined])
})
