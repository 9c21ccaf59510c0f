import { setTimeout as pause } from 'node:timers/promises'
import { sql } from 'kysely'
import { describe, expect, it, type TestContext } from 'vitest'
import { connect } from '#server/db/connect'
import { databaseFault } from '#server/db/faults'
import type { Database } from '#server/db/tables'
import { lockJob, transact } from '#server/db/transactions'
import { visitor } from '../support/client'
import { administer, createStorage, postgresUrl } from '../support/database'
import { type Proxy, startProxy } from '../support/proxy'
import { startServer } from '../support/server'
import { addProduct } from '../support/shop'

const PROMPTLY_MS = 15_000

type Storage = Awaited<ReturnType<typeof createStorage>>

async function behindProxy({ onTestFinished }: TestContext): Promise<{ storage: Storage, proxy: Proxy, db: Database }> {
  const storage = await createStorage()
  const proxy = await startProxy(storage.databaseUrl ?? '')
  const db = connect({ ...storage, databaseUrl: proxy.url })
  onTestFinished(async () => {
    proxy.close()
    await db.destroy()
    await storage.remove()
  })
  return { storage, proxy, db }
}

function promptly<Result>(work: Promise<Result>): Promise<Result | 'still waiting'> {
  return Promise.race([work, pause(PROMPTLY_MS, 'still waiting' as const, { ref: false })])
}

const outcomeOf = (work: Promise<unknown>): Promise<unknown> =>
  promptly(work.then(() => 'done', (error: unknown) => databaseFault(error)?.problem.code ?? error))

// Each test waits for the real timeouts, so they run concurrently.
describe.runIf(postgresUrl).concurrent('a PostgreSQL that stops answering', { timeout: 90_000 }, () => {
  it('gives every kind of request a 503, recovers by itself, and lets the shop stop', async (context) => {
    const { storage, proxy } = await behindProxy(context)
    const shop = await startServer({ DATABASE_URL: proxy.url }, storage)
    context.onTestFinished(() => shop.stop())
    const mug = await addProduct(shop.db)
    const buyer = visitor(shop.url)
    await buyer.add(mug, 1)
    const form = {
      method: 'POST',
      headers: { accept: 'text/html' },
      body: new URLSearchParams({ _route: 'POST /api/cart/lines', variantId: `${mug}`, quantity: '1' }),
    }

    proxy.goSilent()
    // More requests than the pools have connections, so that some wait for a connection.
    const paths = ['/api/health', '/products/mug', ...Array.from({ length: 30 }, (_, at) => `/api/products?q=${at}`)]
    const requests = [
      ...paths.map(path => visitor(shop.url).get(path)),
      buyer.get('/cart'),
      buyer.add(mug, 1),
      fetch(`${shop.url}/cart`, form),
    ]
    expect(await Promise.all(requests.map(request => promptly(request.then(({ status }) => status)))))
      .toEqual(requests.map(() => 503))

    proxy.comeBack()
    const twoChecks = async (): Promise<number[]> =>
      [(await buyer.get('/api/health')).status, (await buyer.get('/api/health')).status]
    await context.expect.poll(twoChecks, { timeout: PROMPTLY_MS }).toEqual([200, 200])
    expect((await buyer.add(mug, 1)).body.lines).toMatchObject([{ quantity: 2 }])

    proxy.goSilent()
    await pause(1500) // By now the mail job waits for an answer.
    expect(await outcomeOf(shop.halt('SIGTERM'))).toBe('done')
  })

  it('fails a transaction on a dead connection, frees its locks, and reuses no dead connection', async (context) => {
    const { proxy, db } = await behindProxy(context)
    await Promise.all([1, 2, 3, 4].map(() => sql`select pg_sleep(0.1)`.execute(db)))

    expect(await outcomeOf(transact(db, async (trx) => {
      await lockJob(trx, 'test')
      proxy.goSilent()
      proxy.comeBack()
      await sql`select 1`.execute(trx)
    }))).toBe('UNAVAILABLE')
    expect(await outcomeOf(Promise.all([1, 2, 3, 4].map(() => transact(db, trx => lockJob(trx, 'test')))))).toBe('done')
  })

  it('stops waiting for a long query once the server falls silent', async (context) => {
    const { proxy, db } = await behindProxy(context)
    const query = sql`select pg_sleep(60)`.execute(db)
    await pause(4500)
    proxy.goSilent()
    expect(await outcomeOf(query)).toBe('UNAVAILABLE')
  })

  it('is not assumed of a server that will not say what it is doing', async (context) => {
    const { storage, db } = await behindProxy(context)
    await administer(`alter database ${storage.name} set track_activities = off`)
    await sql`select pg_sleep(10)`.execute(db)
  })

  it('is not mistaken for a busy one: a long query, waits for a lock and the pool, a pause', async (context) => {
    const { db } = await behindProxy(context)
    await Promise.all([
      transact(db, trx => pause(12_000).then(() => sql`select 1`.execute(trx))),
      transact(db, async (trx) => {
        await lockJob(trx, 'test')
        await sql`select pg_sleep(12)`.execute(trx)
      }),
      ...Array.from({ length: 12 }, () => pause(1000).then(() => transact(db, trx => lockJob(trx, 'test')))),
    ])
  })
})
