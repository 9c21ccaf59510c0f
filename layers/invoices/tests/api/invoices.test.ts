import { parse } from 'csv-parse/sync'
import { beforeAll, expect, test } from 'vitest'
import { refusal, serverForFile } from '../../../../tests/api/harness'
import { signedIn } from '../../../../tests/support/admin'
import { visitor } from '../../../../tests/support/client'
import { BERLIN, deskOf, GERMAN_TAX, SELLER } from '../../../../tests/support/desk'

const shop = serverForFile()
let desk, book, mug
beforeAll(async () => {
  desk = await deskOf(shop)
  book = await desk.product('Book', 2140, { taxClass: 'reduced', stock: null })
  mug = await desk.product('Mug', 1190, { stock: null })
  await desk.save('tax', GERMAN_TAX)
})

async function paidOrder(...args) {
  const order = await desk.order([[book, 1], [mug, 3]], ...args)
  return { ...order, documents: (await order.act('pay')).body.documents }
}

const sheetAt = async (who, path) => /<article.*<\/article>/s.exec((await who.get(path)).body)[0]
const textOf = html => html.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ').replaceAll('&amp;', '&')

test('nothing is issued before the seller is known, and an earlier order gets its documents on request', async () => {
  const order = await paidOrder()
  expect((await order.act('refund', { amount: 100 })).body.documents).toEqual([])
  const issue = orderNumber => desk.admin.post('/api/admin/invoices', { orderNumber })
  expect(await issue(order.number)).toMatchObject(refusal(409, 'WRONG_ORDER_STATE'))

  await desk.save('orders', { seller: SELLER, invoicePrefix: 'R-2026' })
  expect((await issue(order.number)).body.documents).toMatchObject([
    { kind: 'invoice', number: 'R-2026-00001', total: 5710 },
    { kind: 'credit_note', number: 'R-2026-CN-00001', total: 100 },
  ])
  for (const { number } of [order, await desk.order([[mug, 1]])]) {
    expect(await issue(number)).toMatchObject(refusal(409, 'WRONG_ORDER_STATE', 'orderNumber'))
  }
})

test('an invoice has what the VAT Directive lists, and never changes', async () => {
  const billingAddress = { ...BERLIN, name: 'Accounts <dept>', line1: 'Kassenweg 9' }
  const order = await paidOrder({ company: 'Kiln GmbH', taxId: 'DE999', billingAddress })
  const [{ path, number }] = order.documents
  const sheet = await sheetAt(order.buyer, path)
  const today = new Date().toLocaleDateString('en-US', { dateStyle: 'long', timeZone: 'UTC' })
  for (const fact of [
    `Invoice ${number}`, `Date of issue ${today}`, `Paid on ${today}`,
    'Salt & Clay Ltd 2 Kiln Lane 20095 Hamburg Tax number: DE123456789',
    'Kiln GmbH Accounts &lt;dept&gt; Kassenweg 9 10115 Berlin Germany Tax number: DE999',
    'Delivered to Ada Buyer Lindenweg 1', '1 $20.00 7% $20.00', '3 $10.00 19% $30.00',
    '7% $20.00 $1.40 $21.40 19% $30.00 $5.70 $35.70 Total $50.00 $7.10 $57.10',
  ]) expect(textOf(sheet)).toContain(fact)

  await desk.save('orders', { seller: { ...SELLER, name: 'Renamed Ltd' }, invoicePrefix: '', timeZone: 'Etc/GMT+12' })
  await desk.save('tax', { rates: [] })
  await shop.db.updateTable('products').set({ title: 'Renamed' }).execute()
  await order.correct({ address: { ...BERLIN, line1: 'Elsewhere 1' } })
  await order.act('refund', { lines: [{ variantId: mug, quantity: 1 }] })
  expect(await sheetAt(order.buyer, path)).toBe(sheet)
  await desk.save('tax', GERMAN_TAX)

  const [, credit] = (await order.forBuyer()).documents
  const creditText = textOf(await sheetAt(order.buyer, credit.path))
  for (const fact of ['Credit note CN-00002', `Amends Invoice ${number}`, 'Renamed Ltd', 'Total $10.00 $1.90 $11.90']) {
    expect(creditText).toContain(fact)
  }
  expect(creditText).toContain('Delivered to Ada Buyer Lindenweg 1')
  const mails = await order.mails()
  expect(mails.find(({ subject }) => /is paid/.test(subject)).text).toContain(shop.url + path)
  expect(mails.at(-1).text).toContain(shop.url + credit.path)
})

test('a document opens for its buyer and for an administrator, and for nobody else', async () => {
  const [ada, other] = await Promise.all(['ada', 'other']
    .map(name => signedIn(shop, { email: `${name}@example.com`, name })))
  const [own] = (await paidOrder({ email: 'ada@example.com' }, ada)).documents
  const guest = await paidOrder()
  const [{ path }] = guest.documents
  const idOf = document => document.path.split('/').at(-1)
  const stranger = visitor(shop.url)

  for (const [who, address, status] of [
    [ada, own.path, 200], [desk.admin, own.path, 200], [other, own.path, 404], [stranger, own.path, 404],
    [stranger, path, 200], [other, `/orders/${guest.number}/documents/${idOf({ path })}`, 404],
    [stranger, `${guest.page}/documents/${idOf(own)}`, 404],
  ]) {
    expect([(await who.get(address)).status, (await who.get(`/api${address}`)).status], address)
      .toEqual([status, status])
  }
  expect((await desk.mailsTo('ada@example.com')).at(-1).text).toContain(`/login?next=${encodeURIComponent(own.path)}`)
})

test('an amount without tax names its reason, and a document is dated in the shop’s time zone', async () => {
  for (const timeZone of ['Pacific/Kiritimati', 'Etc/GMT+12']) {
    await desk.save('orders', { exemptionNote: 'Export, Article 146', timeZone })
    const order = await paidOrder({ address: { ...BERLIN, country: 'CH', postalCode: '8001' } })
    expect((await order.buyer.get(`/api${order.documents[0].path}`)).body).toMatchObject({
      exemptionNote: 'Export, Article 146',
      taxes: [{ percent: 0, net: 5710, tax: 0 }],
      issuedOn: new Date().toLocaleDateString('en-CA', { timeZone }),
    })
  }
})

test('the accountant’s export has a row for each document and rate, and sums to the documents', async () => {
  const order = await paidOrder({ company: '=1+1' })
  await order.act('refund')
  const { items: documents } = (await desk.admin.get('/api/admin/invoices')).body
  const { items: months } = (await desk.admin.get('/api/admin/invoices/months')).body
  const download = month => desk.admin.get(`/api/admin/invoices/export?month=${month}`)
  const cents = (rows, column) => rows.reduce((sum, row) => sum + Math.round(Number(row[column]) * 100), 0)

  const all = []
  for (const { month, total } of months) {
    const rows = parse((await download(month)).body, { columns: true, bom: true })
    expect([cents(rows, 'Gross'), cents(rows, 'Net') + cents(rows, 'Tax')]).toEqual([total, total])
    expect(rows.filter(row => !row.Date.startsWith(month))).toEqual([])
    all.push(...rows)
  }
  for (const { kind, number, total } of documents) {
    const rows = all.filter(row => row.Number.replace(/^'/, '') === number)
    expect(cents(rows, 'Gross'), number).toBe(kind === 'invoice' ? total : -total)
  }
  const ofOrder = all.filter(row => row.Customer === '\'=1+1')
  expect(ofOrder.map(row => [row.Type, row['Tax percent'], row.Net, row.Tax])).toEqual([
    ['invoice', '7', '20.00', '1.40'], ['invoice', '19', '30.00', '5.70'],
    ['credit_note', '7', '-20.00', '-1.40'], ['credit_note', '19', '-30.00', '-5.70'],
  ])
  expect(parse((await download('1999-01')).body)).toHaveLength(1)
  expect(await download('2026-13')).toMatchObject(refusal(422, 'INVALID_INPUT', 'month'))
})
