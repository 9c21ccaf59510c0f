import { beforeAll, expect, test } from 'vitest'
import { administrator } from '../support/admin'
import { visitor } from '../support/client'
import { addProduct } from '../support/shop'
import { refusal, serverForFile } from './harness'

const PATH = '/api/admin/redirects'

const shop = serverForFile()
let admin
beforeAll(async () => void (admin = await administrator(shop)))

const add = (from, to) => admin.post(PATH, { from, to })
const search = async words => (await admin.get(`${PATH}?q=${encodeURIComponent(words)}`)).body

async function answerAt(path) {
  const { status, headers } = await visitor(shop.url).get(path)
  return [status, headers.get('location')]
}

test('a redirect is added, followed, edited and deleted', async () => {
  const { status, body: made } = await add('https://was.example/Basket/', '/cart')
  expect([status, made]).toMatchObject([200, { from: '/basket', to: '/cart' }])
  expect(await answerAt('/basket')).toEqual([301, '/cart'])

  const path = `${PATH}/${made.id}`
  await admin.request('PUT', path, { ...made, to: '/products' })
  expect(await admin.request('PUT', path, made)).toMatchObject(refusal(409, 'STALE'))
  expect((await admin.get(path)).body.to).toBe('/products')
  expect(await answerAt('/basket')).toEqual([301, '/products'])

  await admin.request('DELETE', path)
  expect([await answerAt('/basket'), (await admin.get(path)).status]).toEqual([[404, null], 404])
})

test('a mistake is reported at its field', async () => {
  await add('/taken', '/cart')
  expect(await add('Taken/', '/products')).toMatchObject(refusal(409, 'NAME_TAKEN', 'from'))
  expect(await add('', '/cart')).toMatchObject(refusal(422, 'INVALID_INPUT', 'from'))
  expect(await add('/away', '//other.example')).toMatchObject(refusal(422, 'INVALID_INPUT', 'to'))
  expect(await add('/away', `${shop.url}/away`)).toMatchObject(refusal(422, 'INVALID_INPUT', 'to'))
})

test('a redirect from a live page is taken, and the page still shows', async () => {
  await addProduct(shop.db, { title: 'Urn' })
  expect((await add('/products/urn', '/cart')).status).toBe(200)
  expect(await answerAt('/products/urn')).toEqual([200, null])
})

test('of two requests that each make half a loop, one is refused', async () => {
  for (let round = 0; round < 10; round++) {
    const replies = await Promise.all([add(`/ping${round}`, `/pong${round}`), add(`/pong${round}`, `/ping${round}`)])
    expect(replies.map(reply => reply.status).sort()).toEqual([200, 422])
  }
})

test('the list has pages, and finds either address, also a whole one that is pasted', async () => {
  const rows = Array.from({ length: 60 }, (_, index) => ({ from_path: `/blog/${index}`, to_path: '/pages/News' }))
  await shop.db.insertInto('redirects').values(rows).execute()
  await add('/Café', '/cart')

  expect((await admin.get(`${PATH}?q=news+blog&page=2`)).body).toMatchObject({ total: 60, items: { length: 10 } })
  for (const words of ['CAFÉ', 'https://was.example/caf%C3%A9/']) {
    expect((await search(words)).items, words).toMatchObject([{ from: '/café' }])
  }
  expect((await search('%')).total).toBe(0)
})
