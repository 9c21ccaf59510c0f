import { expect, test } from 'vitest'
import { administrator } from '../support/admin'
import { visitor } from '../support/client'
import { refusal, serverForFile } from './harness'

const shop = serverForFile()

test('a product above the usual body limit is saved, sold, guarded against stale forms and archived', async () => {
  const [admin, buyer] = [await administrator(shop), visitor(shop.url)]
  const { body: urn } = await admin.post('/api/admin/products', {
    title: 'Urn', status: 'active', description: 'Tall. '.repeat(60_000), variants: [{ price: 5000, stock: 4 }],
  })
  const [variant] = urn.variants
  const put = changes => admin.request('PUT', `/api/admin/products/${urn.id}`, { ...urn, ...changes })
  await buyer.add(variant.id)
  await buyer.checkOut()

  expect(await put({ variants: [{ ...variant, price: -1 }] }))
    .toMatchObject(refusal(422, 'INVALID_INPUT', 'variants.0.price'))
  expect(await put({ variants: [{ ...variant, stock: 9 }] })).toMatchObject(refusal(409, 'STALE', 'variants.0.stock'))
  expect((await put({ variants: [{ ...variant, price: 6000 }] })).body.variants).toMatchObject([{ stock: 3 }])
  expect(await put({ title: 'Pot' })).toMatchObject(refusal(409, 'STALE'))
  expect((await buyer.get('/api/products/urn')).body).toMatchObject({ title: 'Urn', variants: [{ price: 6000 }] })

  await admin.post(`/api/admin/products/${urn.id}/archive`, {})
  expect((await buyer.get('/api/products/urn')).status).toBe(404)
})
