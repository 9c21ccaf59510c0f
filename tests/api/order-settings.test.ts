import { beforeAll, expect, test } from 'vitest'
import { visitor } from '../support/client'
import { BERLIN, deskOf, SELLER } from '../support/desk'
import { refusal, serverForFile } from './harness'

const SPAIN = [
  { country: 'ES', region: '', percent: 21, onShipping: true, class: '', postalCodes: [] },
  { country: 'ES', region: '', percent: 4, onShipping: false, class: 'books', postalCodes: [] },
  { country: 'ES', region: '', percent: 0, onShipping: false, class: '', postalCodes: ['35*', '38*'] },
]
const TAX = { pricesIncludeTax: true, homeCountry: 'ES', netAbroad: true, rates: SPAIN }

const shop = serverForFile()
let desk
beforeAll(async () => void (desk = await deskOf(shop)))

test('a buyer in Las Palmas pays the net price, and the product page says what prices include', async () => {
  const mug = await desk.product('Mug', 1210)
  const note = async () => (await visitor(shop.url).get('/api/shop')).body.taxNote
  const notes = [await note()]
  for (const tax of [{ rates: SPAIN }, TAX]) notes.push(await desk.save('tax', tax).then(note))
  expect(notes).toEqual(['', 'Excluding tax', 'Including tax'])

  const order = await desk.order([[mug, 2]], { address: { ...BERLIN, country: 'ES', postalCode: '35001' } })
  expect(order).toMatchObject({ total: 2000, tax: 0, lines: [{ unitPrice: 1000 }] })
  expect((await order.buyer.get(`/products/${order.lines[0].slug}`)).body).toContain('>Including tax</p>')
})

test('a program that knows none of the new fields leaves them as they are', async () => {
  await desk.save('tax', TAX)
  const rates = SPAIN.map(({ country, percent }) => ({ country, percent: percent === 21 ? 22 : percent }))
  const kept = SPAIN.map((rate, index) => ({ ...rate, ...rates[index], onShipping: false }))
  expect((await desk.save('tax', { pricesIncludeTax: true, rates: rates.toReversed() })).body)
    .toMatchObject({ ...TAX, rates: kept.toReversed() })

  const zonesWith = method => ({ zones: [{ name: 'All', countries: [], methods: [{ name: 'Counter', ...method }] }] })
  const pickupAfter = async method => (await desk.save('shipping', zonesWith(method))).body.zones[0].methods[0].pickup
  const pickup = { place: 'Here', hours: '' }
  const methods = [{ price: 0, pickup }, { price: 5 }, { price: 5, pickup: null }]
  for (const [index, method] of methods.entries()) expect(await pickupAfter(method)).toEqual([pickup, pickup][index])

  const input = { title: 'Atlas', status: 'active', variants: [{ values: [], price: 100 }] }
  const { id, version } = (await desk.admin.post('/api/admin/products', { ...input, taxClass: 'Books' })).body
  expect((await desk.admin.request('PUT', `/api/admin/products/${id}`, { ...input, version })).body.taxClass)
    .toBe('books')

  await desk.save('orders', { notify: ['a@example.com'], seller: SELLER, withdrawalDays: 14 })
  expect((await desk.save('orders', { invoicePrefix: 'R-', seller: { taxId: 'NEW' } })).body).toMatchObject({
    notify: ['a@example.com'], seller: { ...SELLER, taxId: 'NEW' }, invoicePrefix: 'R-', withdrawalDays: 14,
  })
})

test.each([
  ['tax', { rates: [SPAIN[0], SPAIN[0]] }, 'rates'],
  ['tax', { rates: [SPAIN[2], { ...SPAIN[2], postalCodes: ['38*'] }] }, 'rates'],
  ['tax', { rates: [{ ...SPAIN[2], postalCodes: ['3*5'] }] }, 'rates.0.postalCodes.0'],
  ['tax', { rates: [], netAbroad: true, homeCountry: '' }, 'homeCountry'],
  ['tax', { rates: [], homeCountry: 'Spain' }, 'homeCountry'],
  ['orders', { notify: ['a@example.com', 'no'] }, 'notify.1'],
  ['orders', { seller: { name: 'Me', address: '' } }, 'seller.address'],
  ['orders', { withdrawalDays: 0 }, 'withdrawalDays'],
  ['orders', { timeZone: 'Mars/Olympus' }, 'timeZone'],
  ['orders', { invoicePrefix: 'x'.repeat(21) }, 'invoicePrefix'],
])('settings/%s refuses %j at %s, and keeps what it had', async (group, input, field) => {
  const read = async () => (await desk.admin.get(`/api/admin/settings/${group}`)).body
  const before = await read()
  expect(await desk.save(group, input)).toMatchObject(refusal(422, 'INVALID_INPUT', field))
  expect(await read()).toEqual(before)
})
