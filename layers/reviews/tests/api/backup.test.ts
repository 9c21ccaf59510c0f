import { execFile } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { gunzipSync } from 'node:zlib'
import { expect, it, onTestFinished } from 'vitest'
import { administrator } from '../../../../tests/support/admin'
import { visitor } from '../../../../tests/support/client'
import { createStorage } from '../../../../tests/support/database'
import { startServer } from '../../../../tests/support/server'
import { newProduct, publishReview } from '../buying'

const bodega = (shop, ...args) =>
  promisify(execFile)(process.execPath, ['bin/bodega.mjs', ...args], { env: shop.storage.env })

it('keeps reviews through a backup and a restore, and takes new ones afterwards', async () => {
  const [source, copy] = await Promise.all([startServer(), startServer()])
  for (const shop of [source, copy]) onTestFinished(shop.stop)
  const jug = await newProduct(source)
  await publishReview(source, await administrator(source), jug, 4, 'Before.')
  const file = join(source.storage.dataDir, 'night.sqlite')
  await bodega(source, 'backup', file)
  expect((await bodega(copy, 'restore', file)).stderr).toBe('')

  await publishReview(copy, await administrator(copy), jug, 2, 'After.')
  expect((await visitor(copy.url).get(`/api/products/${jug.slug}/reviews`)).body)
    .toMatchObject({ average: 3, items: [{ text: 'After.' }, { text: 'Before.', name: 'Ada B.' }] })
})

it('lets a buyer of the first release review the order that they placed then', async () => {
  const storage = await createStorage({ postgres: false })
  writeFileSync(join(storage.dataDir, 'bodega.sqlite'), gunzipSync(readFileSync('tests/fixtures/shop-v12.sqlite.gz')))
  const shop = await startServer({}, storage)
  onTestFinished(() => shop.stop().then(storage.remove))
  const ada = visitor(shop.url)
  await ada.signIn('ada@example.com')

  const { open: [product] } = (await ada.get('/api/orders/1001/reviews')).body
  expect((await ada.post('/api/orders/1001/reviews', { slug: product.slug, rating: 5 })).body.written)
    .toMatchObject([{ name: 'Ada B.', product, status: 'pending' }])
})
