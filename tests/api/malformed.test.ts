import fc from 'fast-check'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { administrator } from '../support/admin'
import { ADDRESS, PASSWORD, visitor } from '../support/client'
import { apiRoutes, pageRoutes, withParameters } from '../support/routes'
import { addProduct } from '../support/shop'
import { startStripe } from '../support/stripe'
import { serverForFile } from './harness'

const stripe = await startStripe()
const shop = serverForFile({ DEMO: 'true', ...stripe.env })
afterAll(stripe.stop)

const NAMES = `q page sort slug status customer category country region minPrice part next variant token code email name
  password quantity variantId address expectedTotal shippingMethod paymentMethod version title body kind value zones
  rates stock tracking low offset lines amount shipping phone note text about month orderNumber notify seller timeZone
  billingAddress customerId postalCode __proto__ constructor`.split(/\s+/)

const text = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 12 }),
  fc.constantFrom(
    '',
    '\0',
    '\uD800',
    '1',
    '1001',
    '-1',
    '1e99',
    '99999999999999999999',
    '2147483648',
    '\'"%_\\',
    '../..',
    'constructor',
    'x'.repeat(3000),
  ),
)
const value = fc.oneof(
  text,
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(1, 2 ** 31, 2 ** 53, ADDRESS, 'a@example.com'),
)
const fields = of => fc.dictionary(fc.constantFrom(...NAMES), of, { minKeys: 6, maxKeys: 24, size: 'max' })
const encode = pairs => new URLSearchParams(Object.entries(pairs).map(([name, text]) => [name, text.slice(0, 300)]))

const anyRequest = fc.record({
  parameter: fc.oneof(
    fc.constantFrom('1', '1001', 'look', '%', '%E0%A4%A', '%00'),
    text.map(raw => encode({ x: raw }).toString().slice(2) || '0'),
  ),
  query: fields(text).map(encode),
  body: fc.oneof(fields(value), fields(text).map(encode), text, fc.json({ maxDepth: 2 })),
})

// In parts, since all routes together are some thousands of requests, one after another.
describe('no route answers malformed input with a server error', () => {
  const routes = [
    ...['look', 'shipping', 'tax', 'payment', 'orders']
      .map(group => ({ method: 'PUT', path: `/api/admin/settings/${group}` })),
    // The auth routes go last: after sign-out, other routes would only answer "not signed in".
    ...apiRoutes().toSorted((a, b) => a.path.includes('/auth/') - b.path.includes('/auth/')),
    ...[
      ...pageRoutes(), '/sitemap.xml', '/media/[name]/[copy]', '/payments/[key]/cancel',
    ].flatMap(path => [{ method: 'GET', path }]),
    { method: 'POST', path: '/login' },
    { method: 'POST', path: '/api/webhooks/stripe' },
  ]
  const parts = [1, 2, 3, 4]
  const size = Math.ceil(routes.length / parts.length)
  const clients = {}

  beforeAll(async () => {
    Object.assign(clients, { api: await administrator(shop), page: await administrator(shop) })
    await clients.api.add(1)
    await clients.api.checkOut()
    await clients.api.add(1)
  })

  test.each(parts)('part %i', async (part) => {
    const failures = []
    for (const [seed, { method, path }] of [...routes.entries()].slice((part - 1) * size, part * size)) {
      const isApi = path.startsWith('/api/')
      for (const { parameter, query, body } of fc.sample(anyRequest, { seed, numRuns: isApi ? 16 : 5 })) {
        const address = `${withParameters(path, parameter)}?${query}`
        if (path === '/login' && body instanceof URLSearchParams) body.set('_route', 'POST /api/cart/code')
        const { status } = await clients[isApi ? 'api' : 'page'].request(
          method,
          address,
          method === 'GET' ? undefined : body,
        )
        if (status >= 500) failures.push(`${status} ${method} ${address.slice(0, 300)}`)
      }
    }
    expect(failures, shop.output().split('\n').filter(line => !line.includes('"level":30')).join('\n')).toEqual([])
    // An import streams its response, so it reports a failure after status 200 was sent.
    expect(shop.output()).not.toContain('request failed')
  })
})

// PostgreSQL refuses to compare a 32-bit column with a larger number, where SQLite finds nothing.
test.each([2 ** 31, 10 ** 15 - 1])('no route answers the id %i with a server error', async (id) => {
  const admin = await administrator(shop)
  const routes = apiRoutes().filter(({ path }) => /\[(id|number|variantId)\]/.test(path))
  expect(routes.length).toBeGreaterThan(20)
  for (const { method, path } of routes) {
    const { status } = await admin.request(method, withParameters(path, String(id)), method === 'GET' ? undefined : {})
    expect(status, `${method} ${path}`).toBeLessThan(500)
  }
  expect((await admin.post(`/api/admin/products/${id}/archive`, {})).status).toBe(404)
})

const ODD = ['', '\0', '\uD800', 'constructor', 'x'.repeat(3000), -1, 0.5, 2 ** 31, 2 ** 53 - 1, null, [], {}]

/** Every copy of the value in which one part, at any depth, is replaced by an odd value. */
function spoiled(good) {
  return Object.entries(good).flatMap(([key, part]) => [...ODD, ...typeof part === 'object' ? spoiled(part) : []]
    .map(odd => Array.isArray(good) ? good.with(Number(key), odd) : { ...good, [key]: odd }))
}

// Random bodies seldom pass a schema. These are valid except for one field, so they reach the domain and database.
test.each([
  ['/api/cart/lines', (_, variantId) => ({ variantId, quantity: 1 })],
  ['/api/checkout/quote', () => ({ address: ADDRESS, shippingMethod: '' })],
  ['/api/account/addresses', () => ({ address: ADDRESS, makeDefault: true })],
  ['/api/auth/register', id => ({ email: `${id}@example.com`, name: 'Ada', password: PASSWORD })],
  ['/api/admin/pages', id => ({ title: id, body: 'Words.' })],
  ['/api/admin/redirects', id => ({ from: `/${id}`, to: '/products' })],
  ['/api/admin/discounts', id => ({ code: id, kind: 'amount', value: 1, minimumSpend: 1, endsAt: 2e12, maxUses: 1 })],
  [
    '/api/admin/products',
    id => ({ title: id, status: 'active', categoryIds: [1], variants: [{ sku: id, price: 1, stock: 1, grams: 1 }] }),
  ],
])('%s answers one odd field in a good body without a server error', async (path, make) => {
  const admin = await administrator(shop)
  const variantId = await addProduct(shop.db, { title: crypto.randomUUID(), requires_shipping: 0 })
  const good = () => make(crypto.randomUUID(), variantId)
  await admin.add(variantId)
  expect((await admin.post(path, good())).status).toBe(200)
  for (const index of spoiled(good()).keys()) {
    const body = spoiled(good())[index]
    expect((await admin.post(path, body)).status, JSON.stringify(body).slice(0, 300)).toBeLessThan(500)
  }
})

test('so does checkout', async () => {
  const variantId = await addProduct(shop.db, { requires_shipping: 0 })
  const good = {
    email: 'buyer@example.com', address: ADDRESS, shippingMethod: '', paymentMethod: '', expectedTotal: 1000,
  }
  await shop.db.deleteFrom('settings').where('name', 'in', ['tax', 'payment']).execute()
  const statuses = []
  for (const body of [good, ...spoiled(good)]) {
    const buyer = visitor(shop.url)
    await buyer.add(variantId)
    statuses.push((await buyer.post('/api/checkout', body)).status)
  }
  expect([statuses[0], new Set(statuses)]).toEqual([200, new Set([200, 409, 422])])
})
