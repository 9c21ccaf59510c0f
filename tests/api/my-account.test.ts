import { describe, expect, it } from 'vitest'
import { MAX_ADDRESSES, MAX_CART_LINES } from '../../shared/limits'
import { ADDRESS, PASSWORD, visitor } from '../support/client'
import { addProduct, changeVariant } from '../support/shop'
import { cartOf, refusal, serverForFile } from './harness'

const BOOK = '/api/account/addresses'

const server = serverForFile({ DEMO: 'true' })
const newProduct = columns => addProduct(server.db, { title: `Mug ${crypto.randomUUID()}`, stock: 10, ...columns })
const at = line1 => ({ address: { ...ADDRESS, line1 } })
const userOf = async client => (await client.get('/api/user')).body.user
const bookOf = async client => (await client.get(BOOK)).body.items.map(saved => [saved.address.line1, saved.isDefault])

async function newCustomer() {
  const client = visitor(server.url)
  return { ...client, ...(await client.register(`${crypto.randomUUID()}@example.com`)).body.user }
}

async function orderOf(buyer, variantIds, quantity = 1, details = {}) {
  for (const id of variantIds) await buyer.add(id, quantity)
  return (await buyer.checkOut(details)).body
}

it.each([
  'PATCH /api/account', 'POST /api/account/password', 'POST /api/account/delete', 'GET /api/account/data',
  `GET ${BOOK}`, `POST ${BOOK}`, `PUT ${BOOK}/1`, `DELETE ${BOOK}/1`, `POST ${BOOK}/1/default`,
])('asks a guest to sign in for %s', async (route) => {
  expect(await visitor(server.url).request(...route.split(' '))).toMatchObject(refusal(401, 'NOT_SIGNED_IN'))
})

it('changes the name and nothing else', async () => {
  const ada = await newCustomer()
  expect(await ada.request('PATCH', '/api/account', { name: ' ' })).toMatchObject(refusal(422, 'INVALID_INPUT', 'name'))
  await ada.request('PATCH', '/api/account', { name: 'Ada King', role: 'admin' })
  expect(await userOf(ada)).toEqual({ id: ada.id, email: ada.email, name: 'Ada King', role: 'customer' })
})

it('changes the password for the current one, and ends every other session', async () => {
  const [ada, stranger, phone, copy] = [
    await newCustomer(), await newCustomer(), visitor(server.url), visitor(server.url),
  ]
  await phone.signIn(ada.email)
  for (const [name, value] of ada.cookies) copy.cookies.set(name, value)
  const change = (currentPassword, newPassword) => ada.post('/api/account/password', { currentPassword, newPassword })

  expect(await change('a guess', 'a new password')).toMatchObject(refusal(401, 'WRONG_CREDENTIALS', 'currentPassword'))
  expect(await change(PASSWORD, 'short')).toMatchObject(refusal(422, 'INVALID_INPUT', 'newPassword'))
  expect(await userOf(phone)).not.toBeNull()

  await change(PASSWORD, 'a new password')
  expect(await Promise.all([ada, stranger, phone, copy].map(userOf)))
    .toMatchObject([{ id: ada.id }, { id: stranger.id }, null, null])
  expect([await phone.signIn(ada.email), await phone.signIn(ada.email, 'a new password')])
    .toMatchObject([{ status: 401 }, { status: 200 }])
})

describe('the address book', () => {
  it('has one default through adding, editing and removing', async () => {
    const ada = await newCustomer()
    await ada.post(BOOK, at('Home'))
    const [home, work] = (await ada.post(BOOK, at('Work'))).body.items
    expect(await bookOf(ada)).toEqual([['Home', true], ['Work', false]])
    await ada.request('PUT', `${BOOK}/${work.id}`, { ...at('Studio'), makeDefault: true })
    expect(await bookOf(ada)).toEqual([['Home', false], ['Studio', true]])
    await ada.post(`${BOOK}/${home.id}/default`)
    expect(await bookOf(ada)).toEqual([['Home', true], ['Studio', false]])
    await ada.request('DELETE', `${BOOK}/${home.id}`)
    expect(await ada.post(BOOK, at(''))).toMatchObject(refusal(422, 'INVALID_INPUT', 'address.line1'))
    expect(await bookOf(ada)).toEqual([['Studio', true]])
  })

  it('does not find someone else’s address', async () => {
    const [ada, bob] = [await newCustomer(), await newCustomer()]
    const [{ id }] = (await ada.post(BOOK, at('Home'))).body.items
    for (const [method, path] of [['PUT', id], ['DELETE', id], ['POST', `${id}/default`]]) {
      expect(await bob.request(method, `${BOOK}/${path}`, at('Elsewhere'))).toMatchObject(refusal(404, 'NOT_FOUND'))
    }
    expect((await bob.get(`/account/addresses/${id}`)).status).toBe(404)
    expect([await bookOf(ada), await bookOf(bob)]).toEqual([[['Home', true]], []])
  })

  it('keeps its bound when many arrive at once, and a full one does not stop an order', async () => {
    const ada = await newCustomer()
    const replies = await Promise.all(
      Array.from({ length: MAX_ADDRESSES + 3 }, (_, n) => ada.post(BOOK, at(`${n} Lane`))),
    )
    expect(replies.filter(reply => reply.status !== 200))
      .toMatchObject(Array(3).fill(refusal(409, 'ADDRESS_BOOK_FULL')))
    expect(await orderOf(ada, [await newProduct()], 1, { saveAddress: true })).toHaveProperty('order.number')
    expect(await bookOf(ada)).toHaveLength(MAX_ADDRESSES)
  })

  it('takes an address from checkout only when asked, and only once', async () => {
    const [ada, mug] = [await newCustomer(), await newProduct()]
    await orderOf(ada, [mug], 1, at('Hotel'))
    await orderOf(ada, [mug], 1, { ...at('Home'), saveAddress: true })
    await orderOf(ada, [mug], 1, { ...at('Home'), saveAddress: true })
    expect(await bookOf(ada)).toEqual([['Home', true]])
  })
})

describe('buying again', () => {
  it('adds what is still for sale, up to the stock, and says what it left out', async () => {
    const ada = await newCustomer()
    const [plenty, few, soldOut, removed] = [
      await newProduct(), await newProduct(), await newProduct(), await newProduct(),
    ]
    const { redirectUrl } = await orderOf(ada, [plenty, few, soldOut, removed], 3)
    await changeVariant(server.db, few, { stock: 2 })
    await changeVariant(server.db, soldOut, { stock: 0 })
    await changeVariant(server.db, removed, { removed: 1 })
    await ada.add(few)

    expect((await ada.post(`/api${redirectUrl}/buy-again`)).body.leftOut).toEqual([
      { variantId: few, added: 1, reason: 'short' },
      { variantId: soldOut, added: 0, reason: 'sold_out' },
      { variantId: removed, added: 0, reason: 'removed' },
    ])
    expect(await cartOf(ada)).toEqual([[few, 2], [plenty, 3]])
    expect(await (await newCustomer()).post(`/api${redirectUrl}/buy-again`)).toMatchObject(refusal(404, 'NOT_FOUND'))
  })

  it('stops at a full cart', async () => {
    const [ada, mug] = [await newCustomer(), await newProduct()]
    const { redirectUrl } = await orderOf(ada, [mug])
    const shopper = await server.db.selectFrom('shoppers').select('id').where('user_id', '=', ada.id).executeTakeFirst()
    const { product_id } = await server.db.selectFrom('variants').selectAll().where('id', '=', mug).executeTakeFirst()
    const sizes = Array.from({ length: MAX_CART_LINES }, (_, n) => ({
      product_id, option_values: `["${n}"]`, position: n,
    }))
    const others = await server.db.insertInto('variants').values(sizes).returning('id').execute()
    await server.db.insertInto('cart_lines')
      .values(others.map(({ id }) => ({ shopper_id: shopper.id, variant_id: id, quantity: 1 }))).execute()
    expect((await ada.post(`/api${redirectUrl}/buy-again`)).body.leftOut)
      .toEqual([{ variantId: mug, added: 0, reason: 'cart_full' }])
    expect(await ada.add(mug)).toMatchObject(refusal(409, 'CART_FULL'))
  })
})

it('gives a customer their own data as a download, without the password', async () => {
  const [ada, bob, mug] = [await newCustomer(), await newCustomer(), await newProduct()]
  await orderOf(bob, [mug])
  const { order } = await orderOf(ada, [mug], 2, { saveAddress: true })
  await ada.add(mug)
  const shopper = await server.db.selectFrom('shoppers').select('id').where('user_id', '=', ada.id).executeTakeFirst()
  const wished = await server.db.selectFrom('products').selectAll().executeTakeFirst()
  await server.db.insertInto('wishlist_items').values({ shopper_id: shopper.id, product_id: wished.id }).execute()

  const { headers, body } = await ada.get('/api/account/data')
  expect(headers.get('content-disposition')).toMatch(/^attachment/)
  // A layer may add fields, and tests them itself.
  const { profile, addresses, orders, cart, wishlist } = body
  expect(JSON.stringify(body)).not.toMatch(/password|scrypt/i)
  expect({ profile, addresses, orders, cart, wishlist }).toEqual({
    profile: { ...await userOf(ada), registeredAt: expect.any(String) },
    addresses: [{ id: expect.any(Number), address: order.address, isDefault: true }],
    orders: [order],
    cart: (await ada.get('/api/cart')).body,
    wishlist: [{ slug: wished.slug, title: wished.title }],
  })
})

describe('deleting an account', () => {
  const leave = (client, password = PASSWORD) => client.post('/api/account/delete', { password })

  it('needs the password, and leaves only orders, which open for nobody', async () => {
    const [ada, phone] = [await newCustomer(), visitor(server.url)]
    await phone.signIn(ada.email)
    const { order } = await orderOf(ada, [await newProduct()], 1, { ...at('Last Lane'), saveAddress: true })
    const stored = server.db.selectFrom('orders').selectAll().where('number', '=', order.number)
    const { token, shopper_id } = await stored.executeTakeFirst()

    expect(await leave(ada, 'a guess')).toMatchObject(refusal(401, 'WRONG_CREDENTIALS', 'password'))
    expect((await leave(ada)).body).toEqual({ user: null })
    expect(await userOf(phone)).toBeNull()
    expect(await stored.executeTakeFirst()).toMatchObject({ total: order.total, user_id: null })
    expect(await server.db.selectFrom('addresses').selectAll().where('shopper_id', '=', shopper_id).execute())
      .toEqual([])

    expect((await ada.register(ada.email)).status).toBe(200)
    for (const reference of [order.number, token]) expect((await ada.get(`/api/orders/${reference}`)).status).toBe(404)
  })

  it('keeps one of the last two administrators when both leave at once', async () => {
    const admins = [await newCustomer(), await newCustomer()]
    await server.db.updateTable('users').set({ role: 'customer' }).execute()
    await server.db.updateTable('users').set({ role: 'admin' })
      .where('id', 'in', admins.map(admin => admin.id)).execute()
    const replies = await Promise.all(admins.map(admin => leave(admin)))
    expect(replies.toSorted((a, b) => a.status - b.status)).toMatchObject([{ status: 200 }, refusal(409, 'LAST_ADMIN')])
  })

  it('spares the sample customer, and its password', async () => {
    const sam = visitor(server.url)
    const { email, password } = (await sam.get('/api/shop')).body.demo
    await sam.signIn(email, password)
    expect([
      await sam.post('/api/account/password', { currentPassword: password, newPassword: PASSWORD }),
      await leave(sam, password),
    ]).toMatchObject(Array(2).fill(refusal(403, 'FORBIDDEN')))
  })
})
