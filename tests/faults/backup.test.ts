import { execFile } from 'node:child_process'
import { join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { expect, it } from 'vitest'
import { busyShop } from './trade'

function bodega({ storage }, ...args) {
  return promisify(execFile)(process.execPath, [resolve('bin/bodega.mjs'), ...args], {
    cwd: storage.dataDir, env: storage.env,
  })
}

it('backs up a shop in the middle of trade, and the copy\'s books balance', async () => {
  const [source, copy] = [await busyShop(), await busyShop()]
  const close = source.trade(8)
  await source.moreOrders(20)
  await bodega(source.shop, 'backup', 'night.sqlite')
  await close()
  await expect(bodega(source.shop, 'backup', 'night.sqlite')).rejects.toThrow('night.sqlite exists')

  const { stdout } = await bodega(copy.shop, 'restore', join(source.shop.storage.dataDir, 'night.sqlite'), '--force')
  expect(Number(/2 products, 0 accounts, (\d+) orders/.exec(stdout)[1])).toBeGreaterThanOrEqual(20)
  expect(source.refusals).toEqual([])
  expect((await copy.buy()).status).toBe(200)
  await copy.expectSoundBooks()
})
