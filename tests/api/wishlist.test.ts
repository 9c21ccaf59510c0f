import { expect, test } from 'vitest'
import { visitor } from '../support/client'
import { addProduct } from '../support/shop'
import { serverForFile } from './harness'

const shop = serverForFile()
const wish = (who, slug) => who.post('/api/wishlist/items', { slug })

test('keeps a guest\'s wishes and the customer\'s own when they sign in', async () => {
  for (const title of ['Jug', 'Mug', 'Urn']) await addProduct(shop.db, { title })
  const [customer, guest] = [visitor(shop.url), visitor(shop.url)]
  await customer.register('wishes@example.com')
  for (const slug of ['jug', 'mug']) await wish(customer, slug)
  for (const slug of ['mug', 'urn', 'urn']) await wish(guest, slug)

  await guest.signIn('wishes@example.com')

  expect((await customer.get('/api/wishlist')).body).toEqual({ slugs: ['urn', 'mug', 'jug'] })
  const stranger = visitor(shop.url)
  await wish(stranger, 'mug')
  expect((await guest.request('DELETE', '/api/wishlist/items/mug')).body).toEqual({ slugs: ['urn', 'jug'] })
  expect((await stranger.get('/api/wishlist/items')).body.items.map(item => item.slug)).toEqual(['mug'])
  expect((await visitor(shop.url).get('/api/wishlist/items')).body).toEqual({ items: [] })
})

test('refuses a wish for a product that is not public', async () => {
  await addProduct(shop.db, { title: 'Secret', status: 'draft' })
  expect(await wish(visitor(shop.url), 'secret')).toMatchObject({ status: 404, body: { data: { code: 'NOT_FOUND' } } })
})
