import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { expect, it, onTestFinished } from 'vitest'
import { listAllOrders } from '#layers/admin/server/domain/orders/list'
import { saveSale } from '#layers/admin/server/domain/sales'
import { connect } from '#server/db/connect'
import { migrate } from '#server/db/migrate'
import { restore } from '#server/domain/backup/backup'
import { refundOrder } from '#server/domain/fulfilment/refund'
import { shipOrder } from '#server/domain/fulfilment/ship'
import { loadOrderDetails } from '#server/domain/orders/details'
import { requireOrder } from '#server/domain/orders/read'
import { changeVariant, emptyShop, stockOf } from '../../support/shop'

/**
 * Made by the first released schema's code. Each order has 3 mugs at 12.99 and an untaxed book at 20.00, with 10% off
 * and 4.95 for shipping. 1001 is paid, with 19% included. 1002 is shipped, with 8.875% added. 1003 was shipped and then
 * refunded, with 21% added. Since then the shop has kept only the 8.875% rate. Never remake it.
 */
function folderWithOldShop() {
  const scratch = mkdtempSync(join(tmpdir(), 'bodega-test-'))
  onTestFinished(() => rmSync(scratch, { recursive: true }))
  const file = join(scratch, 'bodega.sqlite')
  writeFileSync(file, gunzipSync(readFileSync(new URL('../../fixtures/orders-v12.sqlite.gz', import.meta.url))))
  return { scratch, file }
}

async function upgradedShop() {
  const { scratch, file } = folderWithOldShop()
  const db = await emptyShop()
  await restore(db, file, { scratch })
  return { db, order: async number => loadOrderDetails(db, await requireOrder(db, number)) }
}

const [MUGS, BOOK] = [{ variantId: 1, quantity: 3 }, { variantId: 2, quantity: 1 }]

it('gives earlier orders their rates, their shipment and their refund', async () => {
  const { order } = await upgradedShop()
  const exempt = { percent: 0, net: 1800, tax: 0 }
  expect(await order(1001)).toMatchObject({
    total: 5802, taxes: [exempt, { percent: 19, net: 3363, tax: 639 }], shipments: [], refunds: [], refunded: 0,
  })
  expect(await order(1002)).toMatchObject({
    taxes: [{ percent: 0, net: 2295 }, { percent: 8.875, net: 3507, tax: 311 }],
    shipments: [{ tracking: 'OLD-1', lines: [MUGS, BOOK] }],
  })
  expect(await order(1003)).toMatchObject({
    taxes: [exempt, { percent: 21 }], shipments: [{ tracking: null }],
    refunds: [{ amount: 6642, tax: 840 }], refunded: 6642,
  })
})

it('ships and refunds them in parts', async () => {
  const { db, order } = await upgradedShop()
  const before = await stockOf(db, 1)
  await shipOrder(db, 1001, { tracking: 'NEW-1', lines: [{ ...MUGS, quantity: 2 }, BOOK] })
  for (const number of [1001, 1002]) {
    expect(await refundOrder(db, [], number, { restock: true, lines: [{ ...MUGS, quantity: 1 }] }))
      .toMatchObject({ status: 'shipped' })
    await refundOrder(db, [], number, { shipping: true })
    await refundOrder(db, [], number, {})
  }
  expect((await order(1001)).refunds)
    .toEqual([{ amount: 1169, tax: 187 }, { amount: 495, tax: 79 }, { amount: 4138, tax: 373 }])
  expect([(await order(1002)).refunded, await stockOf(db, 1)]).toEqual([6113, before + 2])
  await expect(refundOrder(db, [], 1003, { amount: 1 })).rejects.toThrow('refunded already')
})

it('counts the price from before the upgrade in a sale’s prior price', async () => {
  const { db } = await upgradedShop()
  await changeVariant(db, MUGS.variantId, { price: 2000 })
  await saveSale(db, { name: 'Sale', percent: 10, version: '' })
  expect(await db.selectFrom('listings').select(['price', 'prior_price']).orderBy('product_id').execute())
    .toEqual([{ price: 1800, prior_price: 1299 }, { price: 1800, prior_price: 2000 }])
})

it('finds the earlier orders in a database that is upgraded in place', async () => {
  const db = connect({ dataDir: folderWithOldShop().scratch })
  onTestFinished(() => db.destroy())
  await migrate(db)
  const found = async filter => (await listAllOrders(db, filter)).items.map(order => order.number)
  expect([await found({ q: 'old-1' }), await found({ q: '003' }), await found({ q: '10', status: 'paid' })])
    .toEqual([[1002], [1003], [1001]])
})
