import { beforeAll, expect, it } from 'vitest'
import { importCatalog } from '../../server/domain/import/import-catalog'
import { administrator } from '../support/admin'
import { ADDRESS, visitor } from '../support/client'
import { serverForFile } from './harness'

const shop = serverForFile()
const NAMES = ['Émile O’Neill', 'Ольга Straße']
let admin, buyers

const list = async (name, q) => (await admin.get(`/api/admin/${name}?${new URLSearchParams({ q })}`)).body
const count = (name, q) => list(name, q).then(found => found.total ?? found.ids.length)

beforeAll(async () => {
  admin = await administrator(shop, 'boss@shop.example')
  const sheet = [
    'Title,Price,Size,SKU,Tags',
    `${NAMES[0]},5,,A-1,"red,tall"`,
    `${NAMES[1]},5,,B-1,`,
    'Hat,5,Small,H-1,',
    'Hat,5,Large,H-2,',
  ]
  await importCatalog(shop.db, Buffer.from(sheet.join('\n')))
  buyers = NAMES.map(() => visitor(shop.url))
  for (const [index, name] of NAMES.entries()) {
    await buyers[index].register(`buyer${index}@example.com`, name)
    await buyers[index].add(1)
    await buyers[index].checkOut({ address: { ...ADDRESS, name, line1: '1001 Long Road' } })
    await admin.post('/api/admin/pages', { title: name, body: 'Words.' })
    await admin.post('/api/admin/discounts', { code: name.replace(' ', '-'), kind: 'free_shipping' })
  }
})

it.each([
  'orders', 'customers', 'products', 'stock', 'discounts', 'pages',
])('%s are found in any case, accent, order and apostrophe', async (name) => {
  for (const q of ['émile', 'EMILE', 'o\'neill', 'O’NEILL', 'Neill, Emile', 'ОЛЬГА', 'strasse']) {
    expect(await count(name, q), q).toBe(1)
  }
  for (const q of ['emile ольга', '%', '_', '"']) expect(await count(name, q), q).toBe(0)
})

it('finds an order by its number, address and tracking, and not by the names of its fields', async () => {
  await admin.post('/api/admin/orders/1002/pay')
  await admin.post('/api/admin/orders/1002/ship', { tracking: 'PARCEL-7' })
  const numbers = async q => (await list('orders', q)).items.map(order => order.number)
  expect(await numbers('#1001')).toEqual([1001])
  expect(await numbers('1002')).toEqual([1002])
  expect(await numbers('portland 1001')).toEqual([1002, 1001])
  expect(await numbers('parcel-7 ольга')).toEqual([1002])
  for (const q of ['city', 'line1', 'postalCode', '#99999999999999999999']) expect(await numbers(q), q).toEqual([])
})

it('finds a product by any variant, and in the stock only that variant', async () => {
  expect([await count('products', 'h-2 hat'), await count('products', 'tall red'), await count('stock', 'hat')])
    .toEqual([1, 1, 2])
  expect((await list('stock', 'large hat')).firstRows).toMatchObject([{ sku: 'H-2' }])
})

it('follows a change of name', async () => {
  await buyers[0].request('PATCH', '/api/account', { name: 'Zoë Renamed' })
  const { id } = (await list('products', 'hat')).items[0]
  const hat = (await admin.get(`/api/admin/products/${id}`)).body
  await admin.request('PUT', `/api/admin/products/${id}`, { ...hat, title: 'Béret', status: 'draft' })
  expect([await count('customers', 'zoe'), await count('customers', 'neill'), await count('products', 'beret')])
    .toEqual([1, 0, 1])
})
