import { exec } from 'node:child_process'
import { promisify } from 'node:util'
import { sql } from 'kysely'
import { expect, it } from 'vitest'
import { visitor } from '../support/client'
import { administer, postgresUrl } from '../support/database'
import { ENTRY } from '../support/process'
import { busyShop } from './trade'

const control = process.env.TEST_POSTGRES_CTL
const CANNOT_SAVE = {
  status: 503,
  body: { data: { code: 'UNAVAILABLE', message: expect.stringContaining('cannot save') } },
}

it.runIf(control).each([
  'fast', 'immediate',
])('answers 503 through a %s restart of PostgreSQL, and recovers by itself', async (mode) => {
  const { shop, refusals, trade, moreOrders, expectSoundBooks } = await busyShop()
  const close = trade(8)
  await moreOrders(20)

  await promisify(exec)(`${control} stop -m ${mode}`)
  const meanwhile = await Promise.allSettled(
    ['/api/health', '/api/products', '/products'].map(path => visitor(shop.url).get(path)),
  )
  await promisify(exec)(`${control} start`)
  await moreOrders(20)
  await close()

  expect(meanwhile.map(({ value }) => [value.status, value.headers.get('retry-after')]))
    .toEqual(Array(3).fill([503, '5']))
  expect(meanwhile[2].value.body).toContain('Something went wrong')
  expect(new Set(refusals)).toEqual(new Set([503]))
  expect(shop.children().map(child => child.exitCode)).toEqual([null, null])
  await expectSoundBooks()
})

it.runIf(postgresUrl)('says that it cannot save while PostgreSQL is read-only, and still shows the shop', async () => {
  const { shop, buy, expectSoundBooks } = await busyShop()
  async function setReadOnly(value) {
    await administer(`alter database ${shop.storage.name} set default_transaction_read_only = ${value}`)
    await shop.restart()
  }

  await setReadOnly('on')
  expect(await buy()).toMatchObject(CANNOT_SAVE)
  expect((await visitor(shop.url).get('/products/mug')).status).toBe(200)
  await setReadOnly('off')
  expect((await buy()).status).toBe(200)
  await expectSoundBooks()
})

it.skipIf(postgresUrl)('says that it cannot save once the SQLite file cannot grow, and corrupts nothing', async () => {
  const { shop, buy, expectSoundBooks } = await busyShop()
  // A file size limit simulates a full disk, and also applies to root.
  await shop.restart('SIGTERM', ['sh', '-c', 'ulimit -f 4000 && exec "$0" "$1"', process.execPath, ENTRY])
  let reply = await buy()
  expect(reply.status).toBe(200)
  for (let more = 0; more < 200 && reply.status === 200; more++) reply = await buy()

  expect(reply).toMatchObject(CANNOT_SAVE)
  expect((await visitor(shop.url).get('/products/mug')).status).toBe(200)
  await shop.restart()
  expect((await buy()).status).toBe(200)
  expect((await sql`pragma integrity_check`.execute(shop.db)).rows).toEqual([{ integrity_check: 'ok' }])
  await expectSoundBooks()
})
