import { execFile } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, it } from 'vitest'
import { administrator } from '../support/admin'
import { visitor } from '../support/client'
import { addProduct } from '../support/shop'
import { serverForFile } from './harness'

const shop = serverForFile()

/** Requests the page until every server process has cached it. Returns the last response. */
async function warm(path, headers, client = visitor(shop.url)) {
  for (let time = 0; time < 2; time++) await client.get(path, headers)
  return client.get(path, headers)
}

const isHit = reply => reply.headers.has('x-cache')

/** Requests the page from both server processes, if there are two. */
async function expectNext(path, text) {
  for (let time = 0; time < 2; time++) expect((await visitor(shop.url).get(path)).body).toContain(text)
}

async function buy(variant, quantity) {
  const buyer = visitor(shop.url)
  await buyer.add(variant, quantity)
  return (await buyer.checkOut()).body
}

it('serves a catalogue page again as it was rendered, with its policy and without a cookie', async () => {
  await addProduct(shop.db, { title: 'Mug' })
  for (const path of ['/', '/products', '/products/mug', '/search?q=mug']) {
    // Of two processes, the one that answered the first request gets the third.
    const get = () => visitor(shop.url).get(path)
    const [first, , later] = [await get(), await get(), await get()]
    expect([isHit(first), isHit(later), later.headers.has('set-cookie')], path).toEqual([false, true, false])
    expect([later.body, later.headers.get('content-security-policy')])
      .toEqual([first.body, first.headers.get('content-security-policy')])
  }
})

it('keeps pages apart by theme and by encoding', async () => {
  const dark = { cookie: `bodega.preferences=${encodeURIComponent('{"theme":"dark"}')}` }
  expect((await warm('/', dark)).body).toContain('data-theme="dark"')
  expect((await warm('/')).body).toContain('data-theme="system"')
  for (const [accepted, sent] of [['br, gzip', 'gzip'], ['identity', null], ['gzip;q=0', null]]) {
    const { headers, body } = await warm('/', { 'accept-encoding': accepted })
    expect([headers.get('content-encoding'), body.slice(0, 15)]).toEqual([sent, '<!DOCTYPE html>'])
  }
})

it('answers 304 to a browser that has the page, until the page changes or the visitor has a session', async () => {
  const variant = await addProduct(shop.db, { title: 'Tagged', stock: 3 })
  const { headers } = await warm('/products/tagged')
  expect([headers.get('cache-control'), headers.get('vary')]).toEqual(['private, no-cache', 'accept-encoding, cookie'])
  const known = { 'if-none-match': headers.get('etag') }
  for (const sent of [known, { 'if-none-match': `"other", W/${headers.get('etag')}` }]) {
    expect(await warm('/products/tagged', sent)).toMatchObject({ status: 304, body: '' })
  }

  const guest = visitor(shop.url)
  await guest.add(variant)
  const own = await guest.get('/products/tagged', known)
  expect([own.status, own.headers.get('cache-control'), own.headers.has('etag')])
    .toEqual([200, 'private, no-store', false])

  await guest.checkOut()
  expect(await warm('/products/tagged', known))
    .toMatchObject({ status: 200, body: expect.stringContaining('Only 2 left') })
})

it('neither stores nor replaces a page that is someone\'s own', async () => {
  const customer = visitor(shop.url)
  await customer.register('own@example.com', 'Ownname')
  expect((await warm('/?own', {}, customer)).body).toContain('Ownname')
  expect((await warm('/?own')).body).not.toContain('Ownname')
  expect((await customer.get('/?own')).body).toContain('Ownname')

  const { redirectUrl } = await buy(await addProduct(shop.db, { title: 'Urn' }), 1)
  for (const path of [redirectUrl, '/reset-password?token=x', '/products/none']) {
    expect(isHit(await warm(path)), path).toBe(false)
  }
})

it('shows a price from the command line at the next request', async () => {
  await addProduct(shop.db, { title: 'Jug' })
  for (const path of ['/products/jug', '/products', '/api/products/jug']) await warm(path)
  const file = join(shop.storage.dataDir, 'prices.csv')
  writeFileSync(file, 'Title,Price\nJug,77.25\n')
  await promisify(execFile)(process.execPath, ['bin/bodega.mjs', 'import', file], { env: shop.storage.env })

  for (const path of ['/products/jug', '/products']) await expectNext(path, '$77.25')
  expect((await visitor(shop.url).get('/api/products/jug')).body.variants[0].price).toBe(7725)
})

it('shows a change from the back office at the next request', async () => {
  const admin = await administrator(shop)
  await warm('/')
  const look = (await admin.get('/api/admin/settings/look')).body
  await admin.request('PUT', '/api/admin/settings/look', { ...look, name: 'Renamed Shop' })
  await expectNext('/', 'Renamed Shop')
})

it('keeps its pages through an order that changes none, and never shows stale stock', async () => {
  const [vase, admin] = [await addProduct(shop.db, { title: 'Vase', stock: 7 }), await administrator(shop)]
  await warm('/products/vase')
  await buy(vase, 1)
  expect(isHit(await visitor(shop.url).get('/products/vase'))).toBe(true)

  const { order } = await buy(vase, 1)
  await expectNext('/products/vase', 'Only 5 left')
  await admin.post(`/api/admin/orders/${order.number}/cancel`, {})
  await expectNext('/products/vase', 'In stock')
  await buy(vase, 6)
  await expectNext('/products/vase', 'Sold out')
})
