import { expect, it, onTestFinished } from 'vitest'
import { startSession } from '#server/domain/accounts/sessions'
import { writeLine } from '#server/domain/cart/lines'
import { postgresUrl } from '../support/database'
import { startServer } from '../support/server'

const WARM_UP = 900
const VISITORS = 1800
const PATHS = ['/', '/products', '/cart', '/categories/lamps', '/search?q=mug', '/wishlist']

function guestsWithCarts(db, count) {
  return db.transaction().execute(async (trx) => {
    const tokens = []
    while (tokens.length < count) {
      const { token, shopperId } = await startSession(trx, null)
      await writeLine(trx, shopperId, { variantId: 1 + tokens.length % 50, quantity: 1, capped: false })
      tokens.push(token)
    }
    return tokens
  })
}

// The heap does not depend on the database, so once is enough.
it.skipIf(postgresUrl)('keeps a flat heap over 1,800 pages, each for another visitor', async ({ annotate }) => {
  const shop = await startServer({
    DEMO: 'true',
    NODE_OPTIONS: `--import ${new URL('heap-probe.mjs', import.meta.url)}`,
  })
  onTestFinished(() => shop.stop())
  const tokens = await guestsWithCarts(shop.db, WARM_UP + VISITORS)
  const products = await shop.db.selectFrom('listings').select('slug').limit(3).execute()
  const paths = [...PATHS, ...products.map(({ slug }) => `/products/${slug}`)]

  async function heapAfter(pages) {
    const left = tokens.length - pages
    await Promise.all(Array.from({ length: 8 }, async () => {
      while (tokens.length > left) {
        const reply = await fetch(shop.url + paths[tokens.length % paths.length], {
          headers: { cookie: `bodega_session=${tokens.pop()}` },
        })
        expect([reply.status, (await reply.text()).includes('Cart, 1 item')]).toEqual([200, true])
      }
    }))
    const from = shop.output().length
    const reading = () => /heap=(\d+);/.exec(shop.output().slice(from))?.[1]
    shop.children()[0].kill('SIGUSR2')
    await expect.poll(reading, { timeout: 30_000 }).toBeDefined()
    return Number(reading())
  }

  const [before, after] = [await heapAfter(WARM_UP), await heapAfter(VISITORS)]
  await annotate(`${before} bytes, then ${after}`)
  expect((after - before) / VISITORS, 'bytes a page').toBeLessThan(200)
})
