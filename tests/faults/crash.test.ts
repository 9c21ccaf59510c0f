import { once } from 'node:events'
import { request } from 'node:http'
import { connect } from 'node:net'
import { expect, it } from 'vitest'
import { busyShop } from './trade'

it('loses no confirmed order, and writes none by half, when it is killed 20 times among 8 buyers', async () => {
  const { shop, refusals, trade, moreOrders, expectSoundBooks } = await busyShop()
  const close = trade(8)
  for (let kill = 0; kill < 20; kill++) {
    await moreOrders(3 + kill % 7)
    await shop.restart('SIGKILL')
  }
  await close()

  expect(new Set(refusals)).toEqual(new Set(['no answer']))
  await expectSoundBooks()
})

it('finishes a request in flight after SIGTERM, takes no new one, and exits', async () => {
  const { shop } = await busyShop()
  const [child] = shop.children()
  const place = { host: '127.0.0.1', port: Number(shop.env.PORT) }
  const body = JSON.stringify({ variantId: 1, quantity: 3 })
  const slow = request({
    ...place,
    method: 'POST',
    path: '/api/cart/lines',
    headers: { 'expect': '100-continue', 'content-length': body.length },
  })
  await once(slow, 'continue')

  const [answered, exited] = [once(slow, 'response'), once(child, 'exit')]
  child.kill('SIGTERM')
  const isServed = () => fetch(`http://127.0.0.1:${place.port}/api/health`).then(() => true, () => false)
  await expect.poll(isServed).toBe(false)
  slow.end(body)
  const [reply] = await answered

  expect(JSON.parse(Buffer.concat(await reply.toArray()))).toMatchObject({ subtotal: 3000 })
  expect(await exited).toEqual([0, null])
  await expect(once(connect(place), 'connect')).rejects.toThrow('ECONNREFUSED')
})
