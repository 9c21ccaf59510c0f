import { beforeAll, expect, test } from 'vitest'
import { administrator } from '../support/admin'
import { visitor } from '../support/client'
import { addProduct } from '../support/shop'
import { refusal, serverForFile } from './harness'

const shop = serverForFile()
let admin
beforeAll(async () => void (admin = await administrator(shop)))

const read = async path => (await admin.get(`/api/admin/${path}`)).body
const put = (path, body) => admin.request('PUT', `/api/admin/${path}`, body)

test('the name, the words and a readable accent reach the shop, which shows nothing of the samples', async () => {
  await addProduct(shop.db)
  await put('settings/look', {
    ...await read('settings/look'), name: 'Fern & <Co>', headline: 'Hello there', accent: '#ffff00',
  })

  const { body } = await visitor(shop.url).get('/')
  expect(body).toContain('<title>Fern &amp; &lt;Co&gt;</title>')
  expect(body).toContain('Hello there')
  expect(body).toContain('light-dark(#616100, #ffff00)')
  expect(body).not.toMatch(/\/demo\/|sample|Bodega/)
})

test('a stale form saves nothing', async () => {
  const opened = await read('settings/tax')
  await put('settings/tax', { ...opened, rates: [{ country: 'DE', percent: 19 }] })

  expect(await put('settings/tax', { ...opened, pricesIncludeTax: true })).toMatchObject(refusal(409, 'STALE'))
  expect(await read('settings/tax')).toMatchObject({ pricesIncludeTax: false, rates: [{ country: 'DE', percent: 19 }] })
})

test('a country cannot be in two zones', async () => {
  const zone = { name: 'Home', countries: ['US'], methods: [{ name: 'Post', price: 500 }] }
  const reply = await put('settings/shipping', { ...await read('settings/shipping'), zones: [zone, zone] })
  expect(reply).toMatchObject(refusal(422, 'INVALID_INPUT', 'zones'))
})

test('a code is made, used, edited after that use, found and deleted', async () => {
  const { body: code } = await admin.post('/api/admin/discounts', { code: 'ten_off', kind: 'percent', value: 1000 })
  expect(await admin.post('/api/admin/discounts', code)).toMatchObject(refusal(409, 'NAME_TAKEN', 'code'))
  const buyer = visitor(shop.url)
  await buyer.add(await addProduct(shop.db, { title: 'Urn', price: 5000 }))
  await buyer.post('/api/cart/code', { code: 'Ten_Off' })
  expect((await buyer.checkOut()).body.order.total).toBe(4500)

  expect((await put(`discounts/${code.id}`, { ...code, maxUses: 5 })).body).toMatchObject({ uses: 1, maxUses: 5 })
  expect(await put(`discounts/${code.id}`, code)).toMatchObject(refusal(409, 'STALE'))
  expect([(await read('discounts?q=n_o')).total, (await read('discounts?q=t_n')).total]).toEqual([1, 0])

  await admin.request('DELETE', `/api/admin/discounts/${code.id}`)
  expect((await read('discounts')).items).toEqual([])
})

test('a page is linked in the footer, without its scripts', async () => {
  await admin.post('/api/admin/pages', {
    title: 'Returns',
    body: 'Thirty days.\n\n<script>alert(1)</script>No questions.',
  })
  const shopper = visitor(shop.url)

  expect((await shopper.get('/cart')).body).toContain('href="/pages/returns"')
  expect((await shopper.get('/pages/returns')).body).toContain('<p>Thirty days.</p><p>No questions.</p>')
})

test('pages whose titles differ only by symbols each get an address, and a twin is refused', async () => {
  const make = title => admin.post('/api/admin/pages', { title, body: 'Write to <anna@example.com>.' })
  expect([(await make('Care')).body.slug, (await make('Care+')).body.slug]).toEqual(['care', 'care-plus'])
  expect(await make('CARE')).toMatchObject(refusal(409, 'NAME_TAKEN', 'title'))
  expect((await visitor(shop.url).get('/pages/care')).body).toContain('<p>Write to &lt;anna@example.com&gt;.</p>')
})

test('customers are found by name, with what they have paid', async () => {
  const customer = visitor(shop.url)
  await customer.register('kit@example.com', 'Kit Keen')
  const variantId = await addProduct(shop.db, { title: 'Vase', price: 700 })
  for (const status of ['paid', 'awaiting_payment']) {
    await customer.add(variantId)
    const { number } = (await customer.checkOut()).body.order
    await shop.db.updateTable('orders').set({ status }).where('number', '=', number).execute()
  }
  expect(await read('customers?q=KEEN')).toMatchObject({
    total: 1,
    items: [{ email: 'kit@example.com', orders: 2, spent: 700 }],
  })
})
