import { beforeAll, describe, expect, it } from 'vitest'
import { hashToken } from '#server/domain/accounts/tokens'
import { PASSWORD, visitor } from '../support/client'
import { addProduct } from '../support/shop'
import { cartOf, refusal, serverForFile } from './harness'

const COOKIE = 'bodega_session'
const server = serverForFile()
let mug, ada

const userOf = async shopper => (await shopper.get('/api/user')).body.user
const redirectOf = async reply => (await reply).headers.get('location')

function copyOf(shopper) {
  const copy = visitor(server.url)
  copy.cookies.set(COOKIE, shopper.cookies.get(COOKIE))
  return copy
}

beforeAll(async () => {
  mug = await addProduct(server.db)
  ada = visitor(server.url)
  await ada.register('ada@example.com')
})

describe('accounts', () => {
  it('signs a new customer in, whatever role they ask for', async () => {
    const shopper = visitor(server.url)
    expect(await userOf(shopper)).toBeNull()
    const details = { email: ' Bea@Example.com ', name: 'Bea', password: PASSWORD, role: 'admin' }
    const { body } = await shopper.post('/api/auth/register', details)
    expect(body.user).toMatchObject({ id: expect.any(Number), email: 'bea@example.com', name: 'Bea', role: 'customer' })
    expect(JSON.stringify(body)).not.toContain('scrypt')
    expect(await userOf(shopper)).toEqual(body.user)
  })

  it('refuses an address that is taken, in any case', async () => {
    expect(await visitor(server.url).register('ADA@example.com')).toMatchObject(refusal(409, 'EMAIL_TAKEN', 'email'))
  })

  it('names each bad field of a registration', async () => {
    const reply = await visitor(server.url).post('/api/auth/register', { email: 'x', name: 'A\0B', password: 'short' })
    expect(reply).toMatchObject(refusal(422, 'INVALID_INPUT', 'email', 'name', 'password'))
  })

  it('answers a wrong password and an unknown address alike', async () => {
    const shopper = visitor(server.url)
    const wrong = await shopper.signIn('ada@example.com', 'not the password')
    expect(wrong).toMatchObject(refusal(401, 'WRONG_CREDENTIALS'))
    expect((await shopper.signIn('nobody@example.com')).body).toEqual(wrong.body)
    expect(shopper.cookies.size).toBe(0)
  })
})

describe('sessions', () => {
  it('begins at the first write, in a cookie that scripts cannot read, and is stored hashed', async () => {
    const guest = visitor(server.url)
    const [cookie] = (await guest.add(mug)).headers.getSetCookie()
    expect(cookie.split('; ')).toEqual(expect.arrayContaining(['HttpOnly', 'SameSite=Lax', 'Path=/']))
    expect(cookie).not.toContain('Secure')
    const stored = JSON.stringify(await server.db.selectFrom('sessions').selectAll().execute())
    expect(stored).toContain(hashToken(guest.cookies.get(COOKIE)))
    expect(stored).not.toContain(guest.cookies.get(COOKIE))
  })

  it.each(['/', '/products', '/products/mug', '/cart', '/checkout', '/login', '/api/user', '/api/cart'])(
    'sets no cookie for reading %s',
    async (path) => {
      for (const reader of [visitor(server.url), ada]) {
        expect((await reader.get(path)).headers.getSetCookie()).toEqual([])
      }
    },
  )

  it('is renewed at sign-in, so that the earlier token is worth nothing', async () => {
    const shopper = visitor(server.url)
    await shopper.add(mug)
    const asGuest = copyOf(shopper)
    await shopper.register('cy@example.com')
    const asCustomer = copyOf(shopper)
    expect((await shopper.signIn('cy@example.com')).body.user).toMatchObject({ email: 'cy@example.com' })
    for (const stale of [asGuest, asCustomer]) expect([await userOf(stale), await cartOf(stale)]).toEqual([null, []])
    expect(await cartOf(shopper)).toEqual([[mug, 1]])
  })

  it('ends on the server at sign-out, on that device alone', async () => {
    const phone = visitor(server.url)
    await phone.signIn('ada@example.com')
    const stale = copyOf(phone)
    expect((await phone.post('/api/auth/logout')).body).toEqual({ user: null })
    expect(phone.cookies.has(COOKIE)).toBe(false)
    expect(await userOf(stale)).toBeNull()
    expect(await userOf(ada)).toMatchObject({ email: 'ada@example.com' })
  })

  it('is extended by a write, and ends when its time is up', async () => {
    const guest = visitor(server.url)
    await guest.add(mug)
    const expireIn = ms => server.db.updateTable('sessions').set({ expires_at: Date.now() + ms })
      .where('token_hash', '=', hashToken(guest.cookies.get(COOKIE))).execute()
    await expireIn(3_600_000)
    expect((await guest.add(mug)).headers.get('set-cookie')).toContain('Max-Age=2592000')
    const { expires_at } = await server.db.selectFrom('sessions').select('expires_at')
      .where('token_hash', '=', hashToken(guest.cookies.get(COOKIE))).executeTakeFirstOrThrow()
    expect(expires_at).toBeGreaterThan(Date.now() + 29 * 86_400_000)
    await expireIn(-1)
    expect(await cartOf(guest)).toEqual([])
  })

  it('puts the name and the cart count in the server’s HTML, which no cache may keep', async () => {
    const shopper = visitor(server.url)
    await shopper.register('di@example.com', 'Di <b>')
    await shopper.add(mug, 3)
    const { body, headers } = await shopper.get('/')
    expect(/<header.*?<\/header>/s.exec(body)[0]).toMatch(/Di &lt;b&gt;.*Cart, 3 items/s)
    expect(body).not.toContain(shopper.cookies.get(COOKIE))
    expect(headers.get('cache-control')).toBe('private, no-store')
  })
})

describe('guards', () => {
  it.each([
    '/account?page=2', '/admin',
  ])('sends a guest from %s to sign in, and remembers the way back', async (path) => {
    const target = new URL(await redirectOf(visitor(server.url).get(path)), server.url)
    expect([target.pathname, target.searchParams.get('next')]).toEqual(['/login', path])
  })

  it.each([
    ['/cart?from=mail', '/cart?from=mail'],
    ['https://other.example/', '/account'],
    ['//other.example', '/account'],
    ['/\\other.example', '/account'],
  ])('returns a customer who wanted %s to %s', async (next, expected) => {
    for (const page of ['/login', '/register']) {
      expect(await redirectOf(ada.get(`${page}?${new URLSearchParams({ next })}`))).toBe(expected)
    }
  })

  it.each([
    ['/cart', '/cart'], ['//other.example', '/login'],
  ])('follows a plain form’s %s to %s', async (next, expected) => {
    const form = new URLSearchParams({
      _route: 'POST /api/auth/login', _next: next, email: 'ada@example.com', password: PASSWORD,
    })
    const shopper = visitor(server.url)
    expect(await redirectOf(shopper.post('/login', form))).toBe(expected)
    expect(await userOf(shopper)).toMatchObject({ email: 'ada@example.com' })
  })

  it.each([
    '/api/admin', '/api/admin/orders', '/api/%61dmin/orders',
  ])('keeps guests and customers out of %s', async (path) => {
    expect(await visitor(server.url).get(path)).toMatchObject(refusal(401, 'NOT_SIGNED_IN'))
    expect(await ada.post(path, {})).toMatchObject(refusal(403, 'FORBIDDEN'))
  })

  it('opens the back office to administrators alone', async () => {
    const owner = visitor(server.url)
    const { user } = (await owner.register('owner@example.com')).body
    expect(await owner.get('/admin')).toMatchObject({
      status: 403,
      body: expect.stringContaining('This door is for staff'),
    })
    await server.db.updateTable('users').set({ role: 'admin' }).where('id', '=', user.id).execute()
    expect((await owner.get('/admin')).status).toBe(200)
    expect(await owner.get('/api/admin/absent')).toMatchObject(refusal(404, 'NOT_FOUND'))
  })

  it.each([
    { 'sec-fetch-site': 'cross-site' }, { 'sec-fetch-site': 'same-site' },
    { origin: 'https://other.example' }, { origin: 'null' },
  ])('refuses a write marked %j, but not a read', async (headers) => {
    expect(await ada.post('/api/cart/lines', { variantId: mug }, headers)).toMatchObject(refusal(403, 'CROSS_SITE'))
    expect((await ada.post('/cart', new URLSearchParams({ _route: 'POST /api/auth/logout' }), headers)).status)
      .toBe(403)
    expect(await cartOf(ada)).toEqual([])
    expect((await ada.get('/account', headers)).status).toBe(200)
  })

  it('takes a write from its own pages', async () => {
    for (const headers of [{ 'sec-fetch-site': 'same-origin' }, { origin: server.url }]) {
      expect((await visitor(server.url).post('/api/cart/lines', { variantId: mug }, headers)).status).toBe(200)
    }
  })
})
