import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { beforeAll, expect, it, onTestFinished } from 'vitest'
import { copyShop } from '#server/domain/backup/copy'
import { importCatalog } from '#server/domain/import/import-catalog'
import { findRedirect } from '#server/domain/redirects/resolve'
import { writeSetting } from '#server/domain/settings/stored-settings'
import { visitor } from '../support/client'
import { createStorage } from '../support/database'
import { deskOf } from '../support/desk'
import { storeRedirects } from '../support/redirects'
import { startServer } from '../support/server'
import { emptyShop } from '../support/shop'
import { changeProduct } from '../unit/redirects/shop'
import { refusal, serverForFile } from './harness'

const server = serverForFile({ LANGUAGES: 'en,de' })
let admin, save

beforeAll(async () => {
  ({ admin, save } = await deskOf(server))
  await importCatalog(server.db, Buffer.from('Title,Price,Category\nMug,5,Cups\nJug,9,Cups'))
  await changeProduct(server.db, 'mug', { slug: 'beaker' })
  await storeRedirects(server.db, {
    '/old.html': '/products/mug',
    '/über uns': '/collections/cups',
    '/?p=12': '/products/jug',
    '/de/alt': '/de/products/mug',
    '/blog': 'https://blog.example/',
    '/basket': '/cart',
    '/cart': '/products/jug',
    '/api/old': '/products/jug',
    '/here': '/there',
    '/there': `${server.url}/here`,
  })
})

async function answer(path, method = 'GET', accept = 'text/html') {
  const { status, headers } = await visitor(server.url).request(method, path, undefined, { accept })
  return [status, headers.get('location')]
}

it.each([
  ['/products/mug?utm_source=a%26b', '/products/beaker?utm_source=a%26b'],
  ['/collections/cups/products/mug', '/products/beaker'],
  ['/old.html', '/products/beaker'],
  ['/%C3%9Cber%20uns/', '/categories/cups'],
  ['/?p=12&utm_source=a', '/products/jug?utm_source=a'],
  ['/de/products/mug', '/de/products/beaker'],
  ['/de/old.html', '/de/products/beaker'],
  ['/de/alt', '/de/products/beaker'],
  ['/de/blog', 'https://blog.example/'],
])('answers %s with one 301 to %s, whatever the client accepts', async (from, to) => {
  for (const [method, accept] of [['GET', 'text/html'], ['GET', '*/*'], ['GET', 'application/json'], ['HEAD', '*/*']]) {
    expect(await answer(from, method, accept), `${method} ${accept}`).toEqual([301, to])
  }
})

it('keeps browsers from storing a redirect, and logs it as no failure', async () => {
  const reply = await fetch(`${server.url}/product/jug`, { redirect: 'manual' })
  expect([reply.statusText, reply.headers.get('cache-control')]).toEqual(['Moved Permanently', 'private, no-store'])
  await expect.poll(server.output).toMatch(/"path":"\/product\/jug","status":301/)
  expect(server.output()).not.toMatch(/request failed|\[request error]/)
})

it('lets a live page win, also in the middle of a chain', async () => {
  for (const path of ['/cart', '/?p=13']) expect(await answer(path)).toEqual([200, null])
  expect(await answer('/basket')).toEqual([301, '/cart'])
})

it('keeps the 404 of the API, of a POST and of a circle', async () => {
  expect(await visitor(server.url).get('/api/products/mug')).toMatchObject(refusal(404, 'NOT_FOUND'))
  for (const path of ['/api/old', '/here', '/alt']) expect(await answer(path), path).toEqual([404, null])
  expect(await answer('/old.html', 'POST')).toEqual([404, null])
})

it('leads Shopify’s policies to the pages that the shop has', async () => {
  await admin.post('/api/admin/pages', { title: 'Shipping', body: 'By post.' })
  await admin.post('/api/admin/pages', { title: 'Our promise', body: 'Thirty days.' })
  await save('orders', { returnsPage: 'our-promise' })
  expect(await answer('/policies/shipping-policy')).toEqual([301, '/pages/shipping'])
  expect(await answer('/policies/refund-policy')).toEqual([301, '/pages/our-promise'])
  expect(await answer('/policies/privacy-policy')).toEqual([404, null])
})

it.each([
  ['categories', { name: 'Hats' }],
  ['pages', { title: 'Hats', body: 'About hats.' }],
])('changes an address in /%s, moves the menu’s link, and keeps it if a PUT leaves it out', async (folder, input) => {
  const { body: made } = await admin.post(`/api/admin/${folder}`, input)
  const put = changes => admin.request('PUT', `/api/admin/${folder}/${made.id}`, { ...input, ...changes })
  await save('look', { menu: [{ label: 'Hats', href: `/${folder}/hats` }] })

  const { body: moved } = await put({ slug: 'Caps', version: made.version })
  expect(await answer(`/${folder}/hats`)).toEqual([301, `/${folder}/caps`])
  expect((await admin.get('/api/admin/settings/look')).body.menu).toMatchObject([{ href: `/${folder}/caps` }])
  expect((await put({ version: moved.version })).body.slug).toBe('caps')
})

it('redirects in a shop of the first release, and its backup keeps the redirects', async () => {
  const [storage, copy] = [await createStorage({ postgres: false }), await emptyShop()]
  writeFileSync(join(storage.dataDir, 'bodega.sqlite'), gunzipSync(readFileSync('tests/fixtures/shop-v12.sqlite.gz')))
  const old = await startServer({}, storage)
  onTestFinished(() => old.stop().then(storage.remove))
  const { slug } = await old.db.selectFrom('listings').select('slug').executeTakeFirst()
  await changeProduct(old.db, slug, { slug: 'moved' })
  await (await deskOf(old)).admin.post('/api/admin/redirects', { from: '/old', to: `/product/${slug}/` })
  expect((await visitor(old.url).get('/old')).headers.get('location')).toBe('/products/moved')

  await copy.transaction().execute(trx => copyShop(old.db, trx))
  expect(await findRedirect(copy, '/old')).toBe('/products/moved')
})

it('knows the languages that the back office set, on a process that has served no page', async () => {
  const storage = await createStorage()
  const shop = await startServer({}, storage)
  onTestFinished(() => shop.stop().then(storage.remove))
  await writeSetting(shop.db, 'languages', { languages: ['en', 'fr'], original: 'en' })
  expect((await fetch(`${shop.url}/fr/feed.xml`)).status).toBe(200)
})
