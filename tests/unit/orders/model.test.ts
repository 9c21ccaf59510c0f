import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { endSession, startSession } from '#server/domain/accounts/sessions'
import { addLine, setQuantity } from '#server/domain/cart/lines'
import { readCart } from '#server/domain/cart/read'
import { placeOrder } from '#server/domain/checkout/place-order'
import { signIn } from '#server/domain/customers/sign-in'
import { cancelOrder, markPaid } from '#server/domain/fulfilment/manage-order'
import { refundOrder } from '#server/domain/fulfilment/refund'
import { shipOrder } from '#server/domain/fulfilment/ship'
import { loadOrderDetails } from '#server/domain/orders/details'
import { paymentProviders } from '#server/domain/payment-providers/providers'
import { answerTestPayment } from '#server/domain/payment-providers/test-payment/provider'
import { expireHolds } from '#server/domain/payments/holds'
import { expireInvoices } from '#server/domain/payments/invoices'
import { log } from '#server/log'
import { readSettings } from '#server/settings'
import { ShopError } from '#shared/errors'
import { ADDRESS } from '../../support/client'
import { addProduct, emptyShop, stockOf } from '../../support/shop'
import { Model, PRICES } from './model'

const PROVIDERS = paymentProviders(readSettings({ DEMO: 'true' }))
const item = fc.nat(2)
// An order is named by how far back it was placed.
const order = fc.nat(2)
const restock = fc.constantFrom(true, true, false)
const someUnits = fc.record({ line: fc.nat(2), quantity: fc.constantFrom(1, 1, 1, 2) })
const anAmount = fc.record({ amount: fc.constantFrom(1, 50, 700, 1299, 6000) })
const weighted = (weight, name, ...args) => ({ weight, arbitrary: fc.tuple(fc.constant(name), ...args) })
const step = fc.oneof(
  weighted(8, 'add', item, fc.integer({ min: 1, max: 3 })),
  weighted(2, 'remove', item),
  weighted(2, 'signIn', fc.constantFrom('ada', 'ben')),
  weighted(1, 'signOut'),
  weighted(5, 'checkOut', fc.boolean()),
  weighted(7, 'pay', order),
  weighted(3, 'expire', order),
  weighted(1, 'cancel', order),
  weighted(4, 'ship', order, fc.constant(null), fc.oneof(fc.constant({}), someUnits, someUnits, someUnits)),
  weighted(7, 'refund', order, restock, fc.oneof(fc.constant({}), someUnits, someUnits, anAmount)),
)

/** A step names a line by its place, so that most steps fit the order that they meet. */
function partOf({ lines }, { line, quantity, amount }) {
  const bought = lines.flatMap((units, item) => units ? [item] : [])
  if (amount && bought.length === 1) return { amount }
  if (!quantity) return {}
  return { units: lines.map((_, item) => item === bought[line % bought.length] ? quantity : 0) }
}

async function realShop(model) {
  const db = await emptyShop()
  const goods = []
  for (const [index, price] of PRICES.entries()) {
    goods.push(await addProduct(db, { title: `Item ${index}`, price, stock: model.stock[index] }))
  }
  const users = await db.insertInto('users').returningAll()
    .values(['ada', 'ben'].map(name =>
      ({ name, email: `${name}@example.com`, password_hash: '', role: 'customer', created_at: 0 })))
    .execute()
  let session = await startSession(db, null)

  const toLines = units => units?.map((quantity, index) => ({ variantId: goods[index], quantity }))
    .filter(line => line.quantity)
  const steps = {
    add: (index, quantity) => addLine(db, session.shopperId, { variantId: goods[index], quantity }),
    remove: index => setQuantity(db, session.shopperId, goods[index], 0),
    signIn: async name =>
      session = await signIn(db, { user: users.find(user => user.name === name), hash: '' }, session),
    signOut: async () => session = await endSession(db, session).then(() => startSession(db, null)),
    checkOut(online) {
      const details = {
        email: 'buyer@example.com',
        address: ADDRESS,
        expectedTotal: model.total,
        paymentMethod: online ? 'test' : '',
      }
      return placeOrder(db, PROVIDERS, session, details, crypto.randomUUID())
    },
    pay: row => row.payment_key ? answerTestPayment(db, row, 'approve') : markPaid(db, row.number),
    async expire(row) {
      await db.updateTable('orders').set({ placed_at: 0, hold_until: row.hold_until && 1 })
        .where('number', '=', row.number).execute()
      await expireHolds(db, PROVIDERS, new AbortController().signal)
      await expireInvoices(db, new AbortController().signal)
    },
    cancel: row => cancelOrder(db, PROVIDERS, row.number),
    ship: (row, units) => shipOrder(db, row.number, { tracking: '', lines: toLines(units) }),
    refund: (row, restock, { units, amount }) =>
      refundOrder(db, PROVIDERS, row.number, { restock, lines: toLines(units), amount }),
  }
  const orders = () => db.selectFrom('orders').selectAll().orderBy('number').execute()

  async function books() {
    const [cart, rows] = [await readCart(db, session.shopperId), await orders()]
    const holdsMoney = row => ['paid', 'shipped'].includes(row.status) || row.payment_state === 'refund_due'
    return {
      stock: await Promise.all(goods.map(id => stockOf(db, id))),
      cart: goods.map(id => cart.lines.find(line => line.variantId === id)?.quantity ?? 0),
      total: cart.subtotal,
      orders: rows.map(({ status, total }) => ({ status, total })),
      till: rows.filter(holdsMoney).reduce((sum, row) => sum + row.total - row.refunded, 0),
    }
  }

  /** Each order's own lists agree with its totals and its lines. */
  async function expectPartsToAddUp() {
    for (const row of await orders()) {
      const { refunds, refunded, total, status, shipments, lines } = await loadOrderDetails(db, row)
      expect(refunds.reduce((sum, refund) => sum + refund.amount, 0)).toBe(refunded)
      expect(refunded === total).toBe(status === 'refunded')
      for (const { variantId, quantity } of lines) {
        const sent = shipments.flatMap(shipment => shipment.lines).filter(line => line.variantId === variantId)
        expect(sent.reduce((sum, line) => sum + line.quantity, 0)).toBeLessThanOrEqual(quantity)
      }
    }
  }
  return { steps, orders, books, expectPartsToAddUp }
}

const partsMade = new Set()
const SEEDS = Array.from({ length: 25 }, (_, seed) => seed)

it.each(SEEDS)('keeps stock and money as the model does, over the 100 steps of seed %i', async (seed) => {
  vi.spyOn(log, 'error').mockImplementation(() => {})
  const model = new Model()
  const shop = await realShop(model)
  const story = []

  for (const [name, first, second, third] of fc.sample(step, { seed, numRuns: 100 })) {
    const ofOrder = ['pay', 'expire', 'cancel', 'ship', 'refund'].includes(name)
    const subject = orders => ofOrder ? orders.at(-1 - first) : first
    if (ofOrder && !subject(model.orders)) continue
    const part = third && partOf(subject(model.orders), third)
    const rest = name === 'ship' ? [part.units] : [second, part]
    story.push(JSON.stringify([name, first, ...rest]))

    const taken = await shop.steps[name](subject(await shop.orders()), ...rest)
      .then(() => true, error => error instanceof ShopError ? false : Promise.reject(error))
    const allowed = model[name](subject(model.orders), ...rest)
    if (taken && part) partsMade.add(`${name} ${Object.keys(part)[0] ?? 'all'} → ${subject(model.orders).status}`)
    const { stock, cart, total, orders, till } = model
    expect({ taken, ...await shop.books() }, story.join(', '))
      .toEqual({
        taken: allowed, stock, cart, total, till, orders: orders.map(({ status, total }) => ({ status, total })),
      })
  }
  expect(model.orders.length).toBeGreaterThan(1)
  await shop.expectPartsToAddUp()
})

it('has tried every kind of part in those steps', () => {
  expect([...partsMade]).toEqual(expect.arrayContaining([
    'ship units → paid', 'ship units → shipped', 'ship all → shipped', 'refund amount → paid',
    'refund units → paid', 'refund units → shipped', 'refund units → refunded', 'refund all → refunded',
  ]))
})
