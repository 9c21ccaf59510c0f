import { beforeAll, beforeEach, expect, it } from 'vitest'
import { expireInvoices } from '../../server/domain/payments/invoices'
import { administrator } from '../support/admin'
import { visitor } from '../support/client'
import { addProduct, stockOf } from '../support/shop'
import { cartOf, refusal, serverForFile } from './harness'

const shop = serverForFile()
const PATH = '/api/admin/settings/payment'
let admin

async function save(changes) {
  const { version } = (await admin.get(PATH)).body
  return admin.request('PUT', PATH, { instructions: 'Harbour Bank', ...changes, version })
}

async function buyerOf(quantity, price = 1000) {
  const [buyer, mug] = [
    visitor(shop.url),
    await addProduct(shop.db, { title: `Mug ${crypto.randomUUID()}`, price, stock: 10 }),
  ]
  await buyer.add(mug, quantity)
  return { buyer, mug }
}

const warnings = async () => (await admin.get('/api/admin/overview')).body.paymentWarnings

beforeAll(async () => void (admin = await administrator(shop)))
beforeEach(() => shop.db.deleteFrom('settings').where('name', '=', 'payment').execute())

it('offers invoices without a limit at first, and warns until it is said how to pay', async () => {
  expect((await admin.get(PATH)).body).toMatchObject({ invoice: true, invoiceLimit: null })
  expect(await warnings()).toEqual([expect.stringContaining('not told how to pay')])
  await save({})
  expect(await warnings()).toEqual([])
})

it('keeps what a save leaves out, and takes null for no limit', async () => {
  await save({ invoice: false, invoiceLimit: 5000, daysToPay: 30 })
  expect((await save({})).body).toMatchObject({ invoice: false, invoiceLimit: 5000, daysToPay: 30 })
  expect((await save({ invoiceLimit: null })).body.invoiceLimit).toBeNull()
  expect(await save({ invoiceLimit: -1 })).toMatchObject(refusal(422, 'INVALID_INPUT', 'invoiceLimit'))
})

it.each([
  'invoice', '',
])('takes an invoice order up to the limit and no further, with the method “%s”', async (paymentMethod) => {
  await save({ invoiceLimit: 5000 })
  const { buyer, mug } = await buyerOf(1, 5001)
  const reply = await buyer.checkOut({ paymentMethod })
  expect(reply).toMatchObject(refusal(422, 'PAYMENT_REFUSED', 'paymentMethod'))
  expect(reply.body.message).toContain('$50.00')
  expect([await stockOf(shop.db, mug), await cartOf(buyer)]).toEqual([10, [[mug, 1]]])
  expect((await (await buyerOf(5)).buyer.checkOut({ paymentMethod })).status).toBe(200)
})

it('takes no invoice order once invoices are off, and warns that nobody can pay', async () => {
  const earlier = await buyerOf(1)
  const placed = await earlier.buyer.checkOut({ paymentMethod: 'invoice' }, 'key')
  await save({ invoice: false })
  const { buyer } = await buyerOf(1)
  expect((await buyer.get('/api/checkout/options')).body.paymentMethods).toEqual([])
  for (const paymentMethod of ['invoice', '']) expect((await buyer.checkOut({ paymentMethod })).status).toBe(422)
  expect((await buyer.get('/checkout')).body).toContain('cannot take payment')
  expect(await warnings()).toEqual([expect.stringContaining('no way to pay')])

  expect((await earlier.buyer.checkOut({ paymentMethod: 'invoice' }, 'key')).body.redirectUrl)
    .toBe(placed.body.redirectUrl)
  expect((await (await buyerOf(1, 0)).buyer.checkOut()).body.order.status).toBe('paid')
})

it.each([
  [14, 2, 'awaiting_payment'], [2, 14, 'cancelled'],
])('holds an order of %i days to those, when they become %i', async (told, now, status) => {
  await save({ daysToPay: told })
  const { buyer } = await buyerOf(1)
  const { order, redirectUrl } = (await buyer.checkOut()).body
  await save({ daysToPay: now })
  expect((await buyer.get(`/api${redirectUrl}`)).body.daysToPay).toBe(told)

  await shop.db.updateTable('orders').set({ placed_at: Date.now() - 3 * 86_400_000 })
    .where('number', '=', order.number).execute()
  await expireInvoices(shop.db, new AbortController().signal)
  expect((await buyer.get(`/api${redirectUrl}`)).body.status).toBe(status)
})
