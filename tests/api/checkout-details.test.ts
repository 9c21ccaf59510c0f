import { beforeAll, describe, expect, it } from 'vitest'
import { hashPassword } from '../../server/domain/accounts/passwords'
import { writeSetting } from '../../server/domain/settings/stored-settings'
import { administrator } from '../support/admin'
import { ADDRESS, PASSWORD, visitor } from '../support/client'
import { firstLink, mailFiles } from '../support/mail'
import { addProduct } from '../support/shop'
import { cartOf, refusal, serverForFile } from './harness'

const shop = serverForFile({ DEMO: 'true' })
const method = (name, price) => ({ name, price, perKilogram: 0, maxGrams: null, freeFrom: null })
let mug

beforeAll(async () => {
  mug = await addProduct(shop.db, { title: 'Plain mug' })
  await writeSetting(shop.db, 'shipping', {
    zones: [{ name: 'Near', countries: ['US', 'DE'], methods: [method('Post', 0), method('Van', 0)] }],
  })
  await writeSetting(shop.db, 'tax', {
    pricesIncludeTax: false,
    rates: [{ country: 'US', region: 'WA', percent: 10, onShipping: false }],
  })
})

async function withMug(buyer = visitor(shop.url)) {
  await buyer.add(mug)
  return buyer
}

async function mailTo(address) {
  const inbox = () => mailFiles(shop.storage.dataDir, address)
  await expect.poll(inbox, { timeout: 20_000 }).toHaveLength(1)
  return (await inbox())[0]
}

describe('a key that comes again', () => {
  it.each([
    ['address', { address: { ...ADDRESS, line1: '2 Other Street' } }],
    ['email', { email: 'other@example.com' }],
    ['way of shipping', { shippingMethod: 'van' }],
    ['way to pay', { paymentMethod: 'test' }],
    ['total', { expectedTotal: 2000 }],
  ])('with another %s is refused, and names the first order', async (_what, change) => {
    const buyer = await withMug()
    const { order, redirectUrl } = (await buyer.checkOut({}, 'key')).body
    await buyer.add(mug, 2)
    const again = await buyer.checkOut({ expectedTotal: 1000, ...change }, 'key')
    expect(again).toMatchObject(refusal(422, 'KEY_REUSED'))
    expect(again.body.data.order).toEqual({ number: order.number, path: redirectUrl })
    expect(await cartOf(buyer)).toEqual([[mug, 2]])
  })

  it('gives the first order to a program that quotes its emptied cart before it tries again', async () => {
    const buyer = await withMug()
    const first = await buyer.checkOut({}, 'key')
    expect((await buyer.checkOut({ shippingMethod: 'post', paymentMethod: 'invoice' }, 'key')).body).toEqual(first.body)
  })
})

/** The checkout page's form, as a browser without JavaScript posts it. */
function postForm(buyer, address) {
  const fields = Object.entries(address).map(([name, text]) => [`address.${name}`, text])
  const form = { _route: 'POST /api/checkout', _key: 'form-key', email: 'buyer@example.com', expectedTotal: '1000' }
  return buyer.post('/checkout', new URLSearchParams([...Object.entries(form), ...fields]))
}

it('links to the first order where the form is posted again with another address', async () => {
  const buyer = await withMug()
  const path = (await postForm(buyer, ADDRESS)).headers.get('location')
  const { status, body } = await postForm(buyer, { ...ADDRESS, city: 'Salem' })
  expect(status).toBe(422)
  expect(body).toContain(`href="${path}"`)
})

it('catches a slip in an address on the page, and leaves it to a program', async () => {
  const address = { ...ADDRESS, country: 'DE', region: '', postalCode: '1011' }
  const buyer = await withMug()
  expect(await postForm(buyer, address)).toMatchObject({ status: 422, body: expect.stringContaining('such as 10115') })
  expect((await buyer.checkOut({ address })).status).toBe(200)
})

it.each([
  ['US', 'Guam', '96910'], ['US', 'PR', '00901'], ['US', 'U.S. Virgin Islands', '00802'], ['US', 'AS', '96799'],
  ['US', 'Northern Marianas', '96950'], ['US', 'AE', '09012'], ['GU', '', '96910'], ['VI', '', '00802'],
])('takes an order to %s %s on the page, without a state’s tax', async (country, region, postalCode) => {
  expect((await postForm(await withMug(), { ...ADDRESS, country, region, postalCode })).status).toBe(303)
})

describe('an email address', () => {
  it('with an international domain gets its mail, and is one account in either spelling', async () => {
    expect((await (await withMug()).checkOut({ email: 'ana@Bücher.example' })).status).toBe(200)
    expect((await mailTo('ana@xn--bcher-kva.example')).subject).toContain('We have your order')
    await visitor(shop.url).register('ana@bücher.example')
    expect((await visitor(shop.url).signIn('ana@xn--bcher-kva.example')).status).toBe(200)
  })

  it.each([
    'two..dots@example.com',
    '.first@example.com',
    'last.@example.com',
    `${'x'.repeat(65)}@example.com`,
    'ana@bü.example/x',
  ])(
    'such as %s is refused',
    async (email) => {
      expect(await (await withMug()).checkOut({ email })).toMatchObject(refusal(422, 'INVALID_INPUT', 'email'))
      expect(await visitor(shop.url).register(email)).toMatchObject(refusal(422, 'INVALID_INPUT', 'email'))
    },
  )

  it('that an earlier version took still opens its account', async () => {
    const user = { email: 'old..timer@example.com', name: 'Old Timer', role: 'customer', created_at: 0 }
    await shop.db.insertInto('users').values({ ...user, password_hash: await hashPassword(PASSWORD) }).execute()
    expect((await visitor(shop.url).signIn(user.email)).status).toBe(200)
  })

  it('other than the account’s own is mailed a link that opens without that account', async () => {
    const admin = await withMug(await administrator(shop))
    const { order, redirectUrl } = (await admin.checkOut({ email: 'caller@example.com' })).body
    const path = firstLink(await mailTo('caller@example.com')).slice(shop.url.length)
    const caller = visitor(shop.url)
    expect(await caller.get(path)).toMatchObject({
      status: 200,
      body: expect.stringContaining(`Order ${order.number}`),
    })
    expect((await caller.post(`/api${path}/buy-again`)).body.redirectUrl).toContain(path)
    expect((await admin.get(redirectUrl)).status).toBe(200)
  })

  it('that is the account’s own leaves the order to that account alone', async () => {
    const customer = visitor(shop.url)
    await customer.register('own@example.com')
    const { number } = (await (await withMug(customer)).checkOut({ email: 'own@example.com' })).body.order
    const { token } = await shop.db.selectFrom('orders').select('token')
      .where('number', '=', number).executeTakeFirstOrThrow()
    expect(await visitor(shop.url).get(`/api/orders/${token}`)).toMatchObject(refusal(404, 'NOT_FOUND'))
  })
})
