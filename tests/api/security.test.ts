import { createHash } from 'node:crypto'
import { expect, onTestFinished, test } from 'vitest'
import { appointAdministrator } from '../../server/domain/accounts/administrators'
import { ADDRESS, visitor } from '../support/client'
import { startServer } from '../support/server'
import { addProduct } from '../support/shop'
import { refusal, serverForFile } from './harness'

const shop = serverForFile()
const TOO_MANY = refusal(429, 'TOO_MANY_ATTEMPTS')
const times = (count, work) => Promise.all(Array.from({ length: count }, (_, index) => work(index)))
const tally = replies =>
  replies.reduce((counts, { status }) => ({ ...counts, [status]: (counts[status] ?? 0) + 1 }), {})

test.each(['/', '/cart', '/no-such-page'])('%s may run its own scripts and no other', async (path) => {
  const { headers, body } = await visitor(shop.url).get(path)
  const inline = [...body.matchAll(/<script>(.*?)<\/script>/gs)].map(([, code]) =>
    createHash('sha256').update(code).digest('base64'))

  expect(inline).toHaveLength(1)
  expect(headers.get('content-security-policy')).toContain(`script-src 'self' 'sha256-${inline[0]}';`)
  expect(Object.fromEntries(headers)).toMatchObject({ 'x-content-type-options': 'nosniff', 'x-frame-options': 'DENY' })
  expect(headers.has('x-powered-by')).toBe(false)
})

test('nothing personal may be stored on the way', async () => {
  const customer = visitor(shop.url)
  await customer.register('private@example.com')
  for (const path of ['/', '/products', '/account', '/no-such-page', '/api/user', '/api/cart', '/api/orders']) {
    expect((await customer.get(path)).headers.get('cache-control'), path).toBe('private, no-store')
  }
})

test('after ten guesses even the right password waits, and a new password ends the wait', async () => {
  await visitor(shop.url).register('target@example.com')

  expect(tally(await times(14, () => visitor(shop.url).signIn('target@example.com', 'a wrong guess'))))
    .toEqual({ 401: 10, 429: 4 })
  const locked = await visitor(shop.url).signIn('target@example.com')
  expect(locked).toMatchObject(TOO_MANY)
  expect(Number(locked.headers.get('retry-after'))).toBeGreaterThan(800)

  const form = new URLSearchParams({ _route: 'POST /api/auth/login', email: 'target@example.com', password: 'x' })
  const page = await visitor(shop.url).post('/login', form)
  expect([page.status, page.headers.has('retry-after'), page.body.includes('Too many attempts')])
    .toEqual([429, true, true])

  const password = await appointAdministrator(shop.db, 'target@example.com')
  expect((await visitor(shop.url).signIn('target@example.com', password)).status).toBe(200)
})

test.each(['password', 'delete'])('guesses at /api/account/%s are throttled too', async (action) => {
  const thief = visitor(shop.url)
  await thief.register(`${action}@example.com`)
  const guess = { password: 'a guess', currentPassword: 'a guess', newPassword: 'a new password' }
  expect(tally(await times(11, () => thief.post(`/api/account/${action}`, guess)))).toEqual({ 401: 10, 429: 1 })
})

test('the right password is never counted, and a count lapses', async () => {
  await visitor(shop.url).register('regular@example.com')
  for (let time = 0; time < 11; time++) expect((await visitor(shop.url).signIn('regular@example.com')).status).toBe(200)

  const guest = visitor(shop.url)
  await guest.add(await addProduct(shop.db))
  expect(tally(await times(17, index => guest.post('/api/cart/code', { code: `GUESS${index}` }))))
    .toEqual({ 422: 15, 429: 2 })
  await shop.db.updateTable('throttles').set({ resets_at: Date.now() }).execute()
  expect((await guest.post('/api/cart/code', { code: 'AGAIN' })).status).toBe(422)
})

test('registration and checkout are throttled too', async () => {
  expect(tally(await times(11, () => visitor(shop.url).register('twice@example.com'))))
    .toEqual({ 200: 1, 409: 9, 429: 1 })
  const buyer = visitor(shop.url)
  await buyer.add(await addProduct(shop.db, { title: 'Urn' }))
  expect(tally(await times(61, () => buyer.checkOut({ expectedTotal: 1 })))).toEqual({ 409: 60, 429: 1 })
})

test('X-Forwarded-For counts only as far as TRUST_PROXY says', async () => {
  const proxied = await startServer({ TRUST_PROXY: '1' })
  onTestFinished(() => proxied.stop())
  const ask = (server, index, forwardedFor) =>
    visitor(server.url).post('/api/auth/forgot-password', { email: `${index}@example.com` }, {
      'x-forwarded-for': forwardedFor,
    })

  expect(tally(await times(101, index => ask(shop, index, `203.0.113.${index}`)))).toEqual({ 200: 100, 429: 1 })
  expect(tally(await times(101, index => ask(proxied, index, `203.0.113.${index}, 2001:db8::${index}`))))
    .toEqual({ 200: 100, 429: 1 })
  expect((await ask(proxied, 0, '2001:db8:0:1::1')).status).toBe(200)
})

test('deep nesting, a long chunked body and a far page are refused by name', async () => {
  const client = visitor(shop.url)
  const deep = await client.post('/api/cart/lines', `{"variantId":${'['.repeat(50_000)}${']'.repeat(50_000)}}`)
  expect(deep).toMatchObject({ status: 400, body: { data: { message: expect.stringContaining('16 levels') } } })
  expect((await client.post('/api/cart/code', { code: '[{'.repeat(20) })).status).toBe(422)

  const body = ReadableStream.from(Array.from({ length: 5 }, () => new Uint8Array(64 * 1024)))
  expect((await fetch(`${shop.url}/api/cart/lines`, { method: 'POST', body, duplex: 'half' })).status).toBe(413)

  expect(await client.get('/api/products?page=10001')).toMatchObject(refusal(422, 'INVALID_INPUT', 'page'))
  expect((await client.get('/products?page=10001')).status).toBe(200)
})

test('the log has a line for each request, by its id, with no secret and nothing personal', async () => {
  const buyer = visitor(shop.url)
  await buyer.add(await addProduct(shop.db, { title: 'Vase' }))
  const { redirectUrl } = (await buyer.checkOut({ email: 'quiet@example.com' })).body
  const id = (await buyer.get(`${redirectUrl}?note=hush`)).headers.get('x-request-id')

  await expect.poll(() => shop.output()).toContain(id)
  const line = JSON.parse(shop.output().split('\n').find(text => text.includes(id)))
  expect(line).toMatchObject({ requestId: id, method: 'GET', path: '/orders/:token', status: 200 })
  for (const secret of [
    redirectUrl.split('/').at(-1), 'hush', 'quiet@', ADDRESS.line1, buyer.cookies.get('bodega_session'),
  ]) {
    expect(shop.output()).not.toContain(secret)
  }
})

test('markup in a title or a name stays text in the page and in its payload', async () => {
  const markup = '</script><img src=x onerror=alert(1)>'
  const customer = visitor(shop.url)
  await customer.register('markup@example.com', markup)
  await customer.add(await addProduct(shop.db, { title: `Pot ${markup}` }))

  for (const path of [
    '/cart', '/checkout', '/products/pot-script-img-src-x-onerror-alert-1', `/search?q=${encodeURIComponent(markup)}`,
  ]) {
    const { status, body } = await customer.get(path)
    // Markup inside a quoted attribute is harmless text.
    expect([status, body.replace(/ content="[^"]*"/g, '').includes('<img src=x')], path).toEqual([200, false])
  }
})
