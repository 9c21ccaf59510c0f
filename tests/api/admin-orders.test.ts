import { execFileSync } from 'node:child_process'
import { beforeAll, expect, test } from 'vitest'
import { administrator } from '../support/admin'
import { ADDRESS, visitor } from '../support/client'
import { addProduct, stockOf } from '../support/shop'
import { refusal, serverForFile } from './harness'

const shop = serverForFile()
let admin
beforeAll(async () => void (admin = await administrator(shop)))

async function order(title, name = 'Ada Buyer') {
  const buyer = visitor(shop.url)
  const variantId = await addProduct(shop.db, { title, price: 1250, stock: 3 })
  await buyer.add(variantId, 2)
  const { number } = (await buyer.checkOut({ address: { ...ADDRESS, name } })).body.order
  return { number, variantId, act: (action, body) => admin.post(`/api/admin/orders/${number}/${action}`, body) }
}

const overview = async () => (await admin.get('/api/admin/overview')).body

test('an order is paid, shipped and refunded, and the overview follows', async () => {
  const { number, variantId, act } = await order('Jug')
  expect(await act('ship')).toMatchObject(refusal(409, 'WRONG_ORDER_STATE'))
  expect(await overview()).toMatchObject({ awaitingPayment: 1, lowStock: [{ title: 'Jug', stock: 1 }] })

  expect((await act('pay')).body).toMatchObject({
    status: 'paid', actions: ['ship', 'refund'], countryName: 'United States',
  })
  const { sales, toShip } = await overview()
  expect([sales.length, sales.filter(day => day.orders)]).toMatchObject([30, [{ total: 2500, orders: 1 }]])
  expect(toShip).toMatchObject({ total: 1, items: [{ number }] })

  expect((await act('ship', { tracking: 'TRACK-1' })).body).toMatchObject({ status: 'shipped', tracking: 'TRACK-1' })
  const { history, actions } = (await act('refund', { restock: true })).body
  expect([history.map(event => event.kind), actions]).toEqual([['placed', 'paid', 'shipped', 'refunded'], []])
  expect(await stockOf(shop.db, variantId)).toBe(3)
  expect((await overview()).sales.filter(day => day.orders)).toEqual([])
})

test('orders are found by name, number and status', async () => {
  const { number, act } = await order('Urn', 'Quincy Quill')
  await act('cancel')
  const found = async search => (await admin.get(`/api/admin/orders?${search}`)).body.items.map(row => row.number)

  for (const search of ['q=quill', `q=%23${number}`, 'status=cancelled']) {
    expect(await found(search), search).toEqual([number])
  }
  for (const search of ['q=quill&status=paid', 'q=%25', 'customer=x']) expect(await found(search), search).toEqual([])
})

test('the admin command takes over an account, and shuts out whoever had it', async () => {
  const squatter = visitor(shop.url)
  await squatter.register('owner@example.com')

  const said = execFileSync(process.execPath, ['bin/bodega.mjs', 'admin', 'Owner@example.com'], { env: shop.env })
    .toString()

  expect((await squatter.get('/api/admin/overview')).status).toBe(401)
  expect((await squatter.signIn('owner@example.com')).status).toBe(401)
  const [, password] = /Password: (\S+)/.exec(said)
  expect((await visitor(shop.url).signIn('owner@example.com', password)).body.user.role).toBe('admin')
})
