import { expect, it, onTestFinished } from 'vitest'
import { visitor } from '../../../../tests/support/client'
import { deskOf, SELLER } from '../../../../tests/support/desk'
import { startServer } from '../../../../tests/support/server'

it('numbers invoices without a gap or a repeat, when two processes are killed among payments and refunds', async () => {
  const first = await startServer()
  const second = await startServer({}, first.storage)
  onTestFinished(() => second.stop().then(first.stop))
  const desk = await deskOf(first)
  await desk.save('orders', { seller: SELLER })
  const mug = await desk.product('Mug', 1000, { stock: null })
  const numbers = []
  while (numbers.length < 50) numbers.push((await desk.order([[mug, 2]])).number)

  const admins = [first, second].map(({ url }) => visitor(url))
  for (const admin of admins) admin.cookies.set(...[...desk.admin.cookies][0])
  let answered = 0
  /** Each order goes to both processes. Every fifth is cancelled, and every second of the others partly refunded. */
  const workAll = () => Promise.allSettled(numbers.flatMap((number, index) => admins.map(async (admin) => {
    const act = (action, input) =>
      admin.post(`/api/admin/orders/${number}/${action}`, input, { 'idempotency-key': 'k' })
    await act(index % 5 ? 'pay' : 'cancel', {})
    answered++
    if (index % 2) await act('refund', { amount: 300 })
  })))

  for (const killAfter of [8, 45]) {
    answered = 0
    const working = workAll()
    await expect.poll(() => answered, { interval: 1, timeout: 30_000 }).toBeGreaterThanOrEqual(killAfter)
    await Promise.all([first.restart('SIGKILL'), second.restart('SIGKILL'), working])
  }
  await workAll()

  const documents = []
  for (const number of numbers) documents.push(...(await desk.admin.get(`/api/admin/orders/${number}`)).body.documents)
  const placesOf = kind => documents.filter(document => document.kind === kind)
    .map(({ number }) => Number(/\d+$/.exec(number))).sort((a, b) => a - b)
  const upTo = length => Array.from({ length }, (_, index) => index + 1)
  expect([placesOf('invoice'), placesOf('credit_note')]).toEqual([upTo(40), upTo(20)])
})
