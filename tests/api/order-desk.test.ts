import { beforeAll, describe, expect, test } from 'vitest'
import { signedIn } from '../support/admin'
import { visitor } from '../support/client'
import { BERLIN, deskOf, GERMAN_TAX } from '../support/desk'
import { photo } from '../support/pictures'
import { stockOf } from '../support/shop'
import { refusal, serverForFile } from './harness'

const OWNER = 'owner@example.com'
const PARIS = { ...BERLIN, city: 'Paris', postalCode: '75001', country: 'FR' }
const ABROAD = [{ country: 'FR', percent: 20 }, { country: 'MC', percent: 20, onShipping: true }]
const PICKUP = { place: '2 Kiln Lane', hours: 'Saturdays, 10 to 4' }
const COUNTER = { name: 'Counter', price: 0, pickup: PICKUP }

const shop = serverForFile()
let desk, mug
beforeAll(async () => {
  desk = await deskOf(shop)
  mug = await desk.product('Mug', 1190, { stock: 1000 })
  await desk.save('tax', { ...GERMAN_TAX, rates: [...GERMAN_TAX.rates, ...ABROAD] })
  await desk.save('orders', { notify: [OWNER], withdrawalDays: 14, timeZone: 'Pacific/Kiritimati' })
  await desk.save('shipping', {
    zones: [
      { name: 'Home', countries: ['DE'], methods: [{ name: 'Post', price: 0 }, COUNTER] },
      { name: 'France', countries: ['FR', 'MC'], methods: [{ name: 'Post', price: 900 }] },
    ],
  })
})

const subjects = async order => (await order.mails()).map(({ subject }) => subject.replace(order.number, 'N'))
const ownersMails = async ({ number }) => (await desk.mailsTo(OWNER)).filter(({ subject }) => subject.includes(number))
const waiting = async () => (await desk.admin.get('/api/admin/waiting')).body.orders

describe('being told', () => {
  test('the merchant hears of an order, which waits until it is shipped, and the buyer of each step', async () => {
    const before = await waiting()
    const order = await desk.order([[mug, 1]], { note: '<b>Ring</b> twice', phone: '+49 30 1234' })
    const [mail, ...more] = await ownersMails(order)
    expect([mail.subject, more]).toEqual([`New order ${order.number}: $11.90`, []])
    expect(mail.text).toMatch(new RegExp(`<b>Ring</b> twice.*/admin/orders/${order.number}.*\\+49 30 1234`, 's'))
    expect(mail.html).not.toContain('<b>')

    const counts = [await waiting()]
    for (const action of ['pay', 'ship']) counts.push(await order.act(action).then(waiting))
    expect(counts.map(count => count - before)).toEqual([1, 1, 0])
    expect(await subjects(order)).toEqual(['We have your order N', 'Your order N is paid', 'Your order N has shipped'])
  })

  test('the buyer hears of a cancellation, in a mail with the shop’s logo and colour', async () => {
    const { source } = (await desk.admin.post('/api/admin/media', await photo(600, 200).toBuffer())).body
    const look = (await desk.admin.get('/api/admin/settings/look')).body
    await desk.save('look', { ...look, logo: source, accent: '#ffcc00' })
    const order = await desk.order([[mug, 1]])
    await order.act('cancel')

    const { subject, html } = (await order.mails()).at(-1)
    expect([subject, html.includes('#ffcc00')]).toEqual([`Your order ${order.number} is cancelled`, true])
    const logo = await fetch(/<img src="([^"]+)"[^>]* width="192" height="64"/.exec(html)[1])
    expect([logo.headers.get('content-type'), (await logo.text()).slice(1, 4)]).toEqual(['image/png', 'PNG'])
  })
})

describe('checkout', () => {
  const EXTRAS = {
    phone: '030 5550 199', note: 'Two\nlines', company: 'Kiln GmbH', taxId: 'DE999', billingAddress: PARIS,
  }

  test('keeps a phone number, a note and billing details, and finds the order by them', async () => {
    const order = await desk.order([[mug, 1]], EXTRAS)
    expect(await order.forBuyer()).toMatchObject({ ...EXTRAS, tax: 190, billingCountryName: 'France' })
    expect((await desk.admin.get('/api/admin/orders?q=0305550199+kiln+paris')).body.items)
      .toMatchObject([{ number: order.number }])
  })

  test.each([
    [{ phone: 'call me' }, 'phone'], [{ note: 'x'.repeat(1001) }, 'note'], [{ company: 'a\nb' }, 'company'],
    [{ taxId: 7 }, 'taxId'], [{ billingAddress: { ...PARIS, city: '' } }, 'billingAddress.city'],
  ])('refuses %j at %s', async (details, field) => {
    const buyer = visitor(shop.url)
    await buyer.add(mug)
    expect(await buyer.checkOut({ address: BERLIN, ...details })).toMatchObject(refusal(422, 'INVALID_INPUT', field))
  })

  test('does not take a repeated key with another note for the same order', async () => {
    const buyer = visitor(shop.url)
    await buyer.add(mug)
    const send = note => buyer.checkOut({ address: BERLIN, expectedTotal: 1190, ...EXTRAS, note }, 'key')
    expect([(await send('one')).status, (await send('one')).status]).toEqual([200, 200])
    expect(await send('two')).toMatchObject(refusal(422, 'KEY_REUSED'))
  })

  test('tells the buyer where to pick an order up, and when it is ready', async () => {
    const order = await desk.order([[mug, 1]], { shippingMethod: 'counter' })
    for (const action of ['pay', 'ship']) await order.act(action)
    const { subject, text } = (await order.mails()).at(-1)
    expect([order.pickup, subject]).toEqual([PICKUP, `Your order ${order.number} is ready to pick up`])
    expect(text).toContain('2 Kiln Lane\nSaturdays, 10 to 4')
  })

  test('links to the terms and the returns page, by their names or as chosen', async () => {
    for (const title of ['About', 'Returns and refunds', 'Terms of sale', 'Small print']) {
      await desk.admin.post('/api/admin/pages', { title, body: 'Text.' })
    }
    const linked = async () =>
      (await visitor(shop.url).get('/api/checkout/options')).body.legalPages.map(page => page.slug)
    expect(await linked()).toEqual(['terms-of-sale', 'returns-and-refunds'])
    await desk.save('orders', { termsPage: 'small-print' })
    expect(await linked()).toEqual(['small-print', 'returns-and-refunds'])
  })
})

describe('working an order', () => {
  test('a corrected email gets the mails, and the timeline says who did what, to the merchant alone', async () => {
    const order = await desk.order([[mug, 1]])
    await order.mails()
    expect((await order.correct({ email: 'Right@example.com' })).body)
      .toMatchObject({ email: 'right@example.com', address: BERLIN, warnings: [] })
    await order.act('notes', { text: 'Sounded cross' })
    await order.act('resend', { kind: 'confirmation' })
    expect(await order.act('resend', { kind: 'shipped' })).toMatchObject(refusal(422, 'INVALID_INPUT', 'kind'))
    expect(await desk.mailsTo('right@example.com')).toMatchObject([{ subject: `We have your order ${order.number}` }])

    const by = expect.stringContaining('Morgan Merchant')
    expect((await order.forMerchant()).timeline).toMatchObject([
      { kind: 'placed', by: null },
      { kind: 'corrected', by, detail: `Email: ${order.email} → right@example.com` },
      { kind: 'note', by, detail: 'Sounded cross' },
      { kind: 'mail_resent', by },
    ])
    for (const path of [order.page, `/api${order.page}`]) {
      expect(JSON.stringify((await order.buyer.get(path)).body)).not.toMatch(/Morgan|cross"|Sounded|mail_resent/)
    }
  })

  test.each([
    [{ ...BERLIN, line1: 'Lindenweg 11' }, []],
    [PARIS, [/tax would be 20% .* not 19%: \$1\.98 in place of \$1\.90/, /Shipping would cost \$9\.00/]],
    [{ ...PARIS, country: 'IT' }, [/tax would be 0%/, /shipping rules do not cover/]],
  ])('a new address %j keeps the totals, and warns of %j', async (address, patterns) => {
    const order = await desk.order([[mug, 1]], { phone: '030 1234' })
    const warnings = patterns.map(pattern => expect.stringMatching(pattern))
    expect((await order.act('check-correction', { address })).body).toEqual({ warnings })
    expect((await order.forBuyer()).address).toMatchObject(BERLIN)
    expect((await order.correct({ address })).body)
      .toMatchObject({ address, warnings, total: 1190, tax: 190, phone: '030 1234' })
  })

  test('a new address is warned of where only the tax on shipping differs', async () => {
    const order = await desk.order([[mug, 1]], { address: PARIS })
    expect((await order.correct({ address: { ...PARIS, country: 'MC' } })).body.warnings)
      .toEqual([expect.stringContaining('$3.48 in place of $1.98')])
  })

  test('a bad correction is refused by field, and changes nothing', async () => {
    const order = await desk.order([[mug, 1]])
    expect(await order.correct({ email: 'no', address: { ...PARIS, city: '' }, phone: '030 1234' }))
      .toMatchObject(refusal(422, 'INVALID_INPUT', 'email', 'address.city'))
    expect(await order.forBuyer()).toMatchObject({ email: order.email, address: BERLIN, phone: null })
  })
})

describe('an order by telephone', () => {
  const enter = (input, key = crypto.randomUUID()) =>
    desk.admin.post('/api/admin/orders', { address: BERLIN, ...input }, { 'idempotency-key': key })

  test('is placed once for its key, in the customer’s account, and can be paid at once', async () => {
    const jug = await desk.product('Jug', 2380, { stock: 5 })
    const customer = await signedIn(shop, { email: 'regular@example.com', name: 'Reg Ular' })
    const customerId = (await customer.get('/api/user')).body.user.id
    const lines = [{ variantId: jug, quantity: 2 }]
    const input = { email: 'regular@example.com', customerId, lines, paid: true, expectedTotal: 4760 }

    const [first, second] = await Promise.all([enter(input, 'once'), enter(input, 'once')])
    expect(first.body).toMatchObject({ status: 'paid', tax: 760, number: second.body.number })
    expect(await enter({ ...input, lines: [{ variantId: mug, quantity: 4 }] }, 'once'))
      .toMatchObject(refusal(422, 'KEY_REUSED'))
    expect([(await customer.get('/api/orders')).body.total, await stockOf(shop.db, jug)]).toEqual([1, 3])
    expect(await desk.mailsTo('regular@example.com')).toHaveLength(1)
    expect((await desk.admin.get(`/api/admin/customers/${customerId}/addresses`)).body.items).toMatchObject([BERLIN])
  })

  test('is mailed as an invoice, with a code, even where buyers cannot choose that', async () => {
    await desk.admin.post('/api/admin/discounts', { code: 'HALF', kind: 'percent', value: 5000 })
    await desk.save('payment', { invoice: false, instructions: 'Harbour Bank' })
    const draft = { address: BERLIN, code: 'half', lines: [{ variantId: mug, quantity: 2 }] }
    const { total } = (await desk.admin.post('/api/admin/order-quote', draft)).body
    const { body } = await enter({ ...draft, email: 'caller@example.com', expectedTotal: total })
    await desk.save('payment', { invoice: true })
    expect(body).toMatchObject({ status: 'awaiting_payment', total: 1190, discountCode: 'HALF', customerId: null })
    expect((await desk.mailsTo('caller@example.com'))[0].text).toContain('Harbour Bank')
  })

  test.each([
    [{ quantity: 3 }, {}, refusal(409, 'INSUFFICIENT_STOCK', 'lines.0.quantity')],
    [{ variantId: 1e9 }, {}, refusal(409, 'NOT_FOR_SALE', 'lines.0.quantity')],
    [{ quantity: 0 }, {}, refusal(422, 'INVALID_INPUT', 'lines')],
    [{}, { code: 'NOPE' }, refusal(422, 'CODE_REFUSED', 'code')],
    [{}, { customerId: 1e9 }, refusal(422, 'INVALID_INPUT', 'customerId')],
    [{}, { expectedTotal: 1 }, refusal(409, 'TOTAL_CHANGED')],
  ])('is refused with the line %j and %j, and takes no stock', async (line, changes, expected) => {
    const jug = await desk.product('Jug', 1000, { stock: 2 })
    const lines = [{ variantId: jug, quantity: 1, ...line }]
    expect(await enter({ email: 'a@example.com', expectedTotal: 1000, lines, ...changes })).toMatchObject(expected)
    expect(await stockOf(shop.db, jug)).toBe(2)
  })
})

describe('withdrawal', () => {
  const withdraw = (order, input = {}, who = order.buyer) => who.post(`/api${order.page}/withdraw`, input)

  async function shippedAgo(days) {
    const order = await desk.order([[mug, 2]])
    await order.act('pay')
    // It is the refund of the other unit that makes it shipped, and the days do not count from that.
    for (const action of ['ship', 'refund']) await order.act(action, { lines: [{ variantId: mug, quantity: 1 }] })
    await shop.db.updateTable('shipments').set({ shipped_at: Date.now() - days * 86_400_000 })
      .where('order_number', '=', order.number).execute()
    return order
  }

  test('gives both sides one dated mail, and waits for the merchant’s answer', async () => {
    const order = await shippedAgo(14)
    const before = await waiting()
    const [{ body }] = await Promise.all([1, 2].map(() => withdraw(order, { message: 'Too blue' })))
    expect([body.status, body.withdrawal.open, await waiting()]).toEqual(['shipped', false, before + 1])

    const day = new Date(body.withdrawal.at)
      .toLocaleDateString('en-US', { dateStyle: 'long', timeZone: 'Pacific/Kiritimati' })
    for (const mails of [await order.mails(), await ownersMails(order)]) {
      expect(mails.filter(({ subject }) => /withdrawal/i.test(subject)))
        .toMatchObject([{ text: expect.stringMatching(new RegExp(`On ${day} at \\d\\d:\\d\\d.*Too blue`, 's')) }])
    }
    await order.act('refund', { amount: 100 })
    expect(await waiting()).toBe(before)
  })

  test('is refused after its days, for a cancelled order, and to a stranger', async () => {
    const [late, cancelled] = [await shippedAgo(15), await desk.order([[mug, 1]])]
    await cancelled.act('cancel')
    for (const order of [late, cancelled]) {
      expect(await withdraw(order)).toMatchObject(refusal(409, 'WRONG_ORDER_STATE'))
    }
    expect(await withdraw({ page: `/orders/${late.number}` }, {}, visitor(shop.url)))
      .toMatchObject(refusal(404, 'NOT_FOUND'))
  })

  test('stays with the orders that were promised it, when the shop stops offering it', async () => {
    const promised = await desk.order([[mug, 1]])
    await desk.save('orders', { withdrawalDays: null })
    const later = await desk.order([[mug, 1]])
    expect([(await withdraw(promised)).status, (await withdraw(later)).status, later.withdrawal])
      .toEqual([200, 409, null])
  })
})

test('the overview and the order export count days in the shop’s time zone', async () => {
  const order = await desk.order([[await desk.product('Clock', 777_700), 1]])
  await order.act('pay')
  await order.act('refund', { amount: 700 })
  // 10:30 UTC is half past midnight on Kiritimati, a day later.
  const [utcDay, shopDay] = [5, 4].map(days => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10))
  await shop.db.updateTable('orders').set({ placed_at: Date.parse(`${utcDay}T10:30Z`) })
    .where('number', '=', order.number).execute()

  expect((await desk.admin.get('/api/admin/overview')).body.sales)
    .toContainEqual({ day: shopDay, total: 777_000, orders: 1 })
  expect((await desk.admin.get('/api/admin/export/orders')).body)
    .toMatch(new RegExp(`${order.number},${utcDay} 10:30:00,.*,19,${shopDay} 00:30:00,Pacific/Kiritimati,7\\.00,`))
})
