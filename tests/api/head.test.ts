import { expect, it } from 'vitest'
import { administrator } from '../support/admin'
import { visitor } from '../support/client'
import { apiRoutes, withParameters } from '../support/routes'
import { serverForFile } from './harness'

const shop = serverForFile({ DEMO: 'true' })

async function answerTo(method, path, { cookies }) {
  const cookie = [...cookies].map(pair => pair.join('=')).join('; ')
  const reply = await fetch(shop.url + path, { method, redirect: 'manual', headers: { cookie } })
  return { status: reply.status, type: reply.headers.get('content-type'), hasBody: await reply.text() !== '' }
}

it('answers HEAD as it answers GET, without the body', async () => {
  const api = apiRoutes().filter(route => route.method === 'GET').map(route => withParameters(route.path))
  const others = [
    '/', '/products/morning-mug', '/account', '/nowhere', '/api/nowhere', '/robots.txt', '/sitemap.xml', '/favicon.svg',
  ]
  expect(api).toContain('/api/health')
  for (const client of [visitor(shop.url), await administrator(shop)]) {
    for (const path of [...api, ...others, '/api/admin/export/orders', '/api/auth/logout']) {
      expect(await answerTo('HEAD', path, client), path)
        .toEqual({ ...await answerTo('GET', path, client), hasBody: false })
    }
  }
})

it('gives up no payment for a program that only checks the link back', async () => {
  const buyer = visitor(shop.url)
  await buyer.add(1)
  await buyer.checkOut({ paymentMethod: 'test' })
  const payment = () => shop.db.selectFrom('orders').select(['payment_key', 'payment_state']).executeTakeFirstOrThrow()
  expect((await answerTo('HEAD', `/payments/${(await payment()).payment_key}/cancel`, buyer)).status).toBe(303)
  expect((await payment()).payment_state).toBe('open')
})
