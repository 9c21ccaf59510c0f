import { beforeAll, expect, it } from 'vitest'
import { importCatalog } from '../../server/domain/import/import-catalog'
import { visitor } from '../support/client'
import { serverForFile } from './harness'

const shop = serverForFile({ DEMO: 'true' })
let beads

beforeAll(async () => {
  const rows = Array.from({ length: 202 }, (_, index) => `Bead ${index},1.00`)
  await importCatalog(shop.db, Buffer.from(['Title,Price', ...rows].join('\n')))
  beads = await shop.db.selectFrom('variants').innerJoin('products', 'products.id', 'product_id')
    .select(['variants.id', 'product_id', 'slug']).where('title', 'like', 'Bead %').orderBy('variants.id').execute()
})

/** A customer whose cart and wishlist hold the first 199 beads. */
async function nearlyFull(email) {
  const customer = visitor(shop.url)
  const { user } = (await customer.register(email)).body
  const { id } = await shop.db.selectFrom('shoppers').select('id')
    .where('user_id', '=', user.id).executeTakeFirstOrThrow()
  const first = beads.slice(0, 199)
  await shop.db.insertInto('cart_lines')
    .values(first.map(bead => ({ shopper_id: id, variant_id: bead.id, quantity: 1 }))).execute()
  await shop.db.insertInto('wishlist_items')
    .values(first.map(({ product_id }) => ({ shopper_id: id, product_id }))).execute()
  return customer
}

const namesLeftOut = list => list.leftOut?.map(item => item.name)

it('fills a cart to its limit at sign-in, and names the rest until it is added or the cart is ordered', async () => {
  await nearlyFull('merge@example.com')
  const guest = visitor(shop.url)
  for (const bead of [...beads.slice(199), beads[0]]) await guest.add(bead.id, 2)
  await guest.signIn('merge@example.com')

  const cart = (await guest.get('/api/cart')).body
  expect([cart.lines.length, cart.lines[0].quantity, namesLeftOut(cart)])
    .toEqual([200, 2, ['2 × Bead 200', '2 × Bead 201']])
  for (const page of ['/cart', '/checkout']) {
    expect((await guest.get(page)).body).toContain(`href="${cart.leftOut[0].path}"`)
  }

  await guest.request('DELETE', `/api/cart/lines/${beads[0].id}`)
  expect(namesLeftOut((await guest.add(beads[200].id)).body)).toEqual(['2 × Bead 201'])
  await guest.checkOut()
  expect(namesLeftOut((await guest.add(beads[0].id)).body)).toBeUndefined()
})

it('does the same with a cart that comes back from a payment', async () => {
  const customer = await nearlyFull('return@example.com')
  const { order } = (await customer.checkOut({ paymentMethod: 'test' })).body
  for (const bead of beads.slice(199)) await customer.add(bead.id)
  await customer.post(`/api/orders/${order.number}/give-up`)
  const cart = (await customer.get('/api/cart')).body
  expect([cart.lines.length, namesLeftOut(cart)]).toEqual([200, ['Bead 197', 'Bead 198']])
})

it('does the same with a wishlist', async () => {
  await nearlyFull('wishes@example.com')
  const guest = visitor(shop.url)
  for (const { slug } of [beads[0], ...beads.slice(199)]) await guest.post('/api/wishlist/items', { slug })
  await guest.signIn('wishes@example.com')
  const wishlist = (await guest.get('/api/wishlist/items')).body
  expect([wishlist.items.length, namesLeftOut(wishlist)]).toEqual([200, ['Bead 200', 'Bead 201']])
  expect((await guest.get('/wishlist')).body).toContain('href="/products/bead-201"')
})
