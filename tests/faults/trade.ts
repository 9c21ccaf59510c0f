import { setTimeout as pause } from 'node:timers/promises'
import { expect, onTestFinished } from 'vitest'
import { ADDRESS, visitor } from '../support/client'
import { startServer } from '../support/server'
import { addProduct, stockOf } from '../support/shop'

const STOCK = 100_000

/** A shop with two products, and buyers who order both, again and again, each time as a new guest. */
export async function busyShop() {
  const shop = await startServer({ TRUST_PROXY: '1' })
  onTestFinished(() => shop.stop())
  const goods = [
    await addProduct(shop.db, { stock: STOCK }),
    await addProduct(shop.db, { title: 'Jug', price: 250, stock: STOCK }),
  ]
  const confirmed = []
  const refusals = []
  let attempts = 0

  /** Returns the first error response, or else the last response. */
  async function buy() {
    const [buyer, number] = [visitor(shop.url), attempts++]
    for (const id of number % 2 ? goods : goods.toReversed()) {
      const added = await buyer.add(id, 2)
      if (added.status !== 200) return added
    }
    const order = { email: 'buyer@example.com', address: ADDRESS, expectedTotal: 2500 }
    const placed = await buyer.post('/api/checkout', order, { 'x-forwarded-for': `198.51.100.${number % 250}` })
    if (placed.status === 200) confirmed.push(placed.body.order.number)
    return placed
  }

  /** Returns a function that stops the buyers. */
  function trade(buyers) {
    let open = true
    const loops = Array.from({ length: buyers }, async () => {
      while (open) {
        const reply = await buy().catch(() => ({ status: 'no answer' }))
        if (reply.status === 200) continue
        refusals.push(reply.status)
        await pause(20)
      }
    })
    const close = () => {
      open = false
      return Promise.all(loops)
    }
    onTestFinished(close)
    return close
  }

  async function moreOrders(count) {
    const wanted = confirmed.length + count
    await expect.poll(() => confirmed.length, { timeout: 60_000, interval: 7 }).toBeGreaterThanOrEqual(wanted)
  }

  async function expectSoundBooks() {
    const numbers = async (table, column) =>
      (await shop.db.selectFrom(table).select(column).orderBy(column).execute()).map(row => row[column])
    const orders = await numbers('orders', 'number')
    expect(orders).toEqual(expect.arrayContaining(confirmed))
    expect(new Set(confirmed).size).toBe(confirmed.length)
    expect(await numbers('order_lines', 'order_number')).toEqual(orders.flatMap(number => [number, number]))
    expect(await numbers('order_events', 'order_number')).toEqual(orders)
    expect(await numbers('mail', 'order_number')).toEqual(orders)
    for (const id of goods) expect(await stockOf(shop.db, id) + 2 * orders.length).toBe(STOCK)
  }

  return { shop, refusals, buy, trade, moreOrders, expectSoundBooks }
}
