import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import Sqlite from 'better-sqlite3'
import { afterEach, beforeEach, expect, it, onTestFinished } from 'vitest'
import { connect } from '#server/db/connect'
import { startSession } from '#server/domain/accounts/sessions'
import { authenticate } from '#server/domain/accounts/users'
import { listCustomers } from '#layers/admin/server/domain/customers'
import { listAllOrders } from '#layers/admin/server/domain/orders/list'
import { listProducts as listAllProducts } from '#layers/admin/server/domain/products/list'
import { backUp, restore } from '#server/domain/backup/backup'
import { addLine } from '#server/domain/cart/lines'
import { placeOrder } from '#server/domain/checkout/place-order'
import { listProducts } from '#server/domain/listing/list'
import { loadOrderDetails } from '#server/domain/orders/details'
import { requireOrder } from '#server/domain/orders/read'
import { readSetting } from '#server/domain/settings/stored-settings'
import { openShop } from '#server/domain/shop/open'
import { readListingQuery } from '#shared/listing-query'
import { ADDRESS, PASSWORD } from '../support/client'
import { addProduct, emptyShop } from '../support/shop'
import { storedRows } from '../support/tables'

/** A shop of the first released schema, with a row in every table. Never remake it: add another beside it. */
const FIRST_RELEASE = gunzipSync(readFileSync(new URL('../fixtures/shop-v12.sqlite.gz', import.meta.url)))
const EMAIL_AT = FIRST_RELEASE.indexOf('ada@example.com')

let scratch, file

beforeEach(() => {
  scratch = mkdtempSync(join(tmpdir(), 'bodega-test-'))
  file = join(scratch, 'bodega.sqlite')
  writeFileSync(file, FIRST_RELEASE)
})
afterEach(() => rmSync(scratch, { recursive: true }))

function openFile() {
  const db = connect({ dataDir: scratch })
  onTestFinished(() => db.destroy())
  return db
}

async function rowsInFile() {
  const db = connect({ dataDir: scratch })
  return storedRows(db).finally(() => db.destroy())
}

const titlesFound = async (db, q) => (await listProducts(db, readListingQuery({ q }))).items.map(item => item.title)

async function expectWorkingShop(db) {
  expect(await authenticate(db, { email: 'ada@example.com', password: PASSWORD }))
    .toMatchObject({ user: { name: 'Ada Buyer' } })
  expect(await titlesFound(db, 'harbuor')).toEqual(['Harbour mug'])
  const buyer = await startSession(db, null)
  await addLine(db, buyer.shopperId, { variantId: await addProduct(db, { title: 'New' }), quantity: 1 })
  const details = { email: 'new@example.com', address: ADDRESS, expectedTotal: 1000 }
  const { order } = await placeOrder(db, [], buyer, details, 'key')
  expect(order).toMatchObject({ number: 1003, currency: 'EUR' })
}

it('opens a database of the first release whole', async () => {
  const before = await rowsInFile()
  expect(Object.keys(before).filter(table => !before[table].length)).toEqual([])
  const db = openFile()
  await openShop(db, {})
  expect(await storedRows(db)).toMatchObject(before)
  await expectWorkingShop(db)
})

it('keeps the days to pay of the first release’s orders, and lets the back office find its rows', async () => {
  new Sqlite(file).exec(`update orders set status = 'awaiting_payment', payment_state = null;
    insert or replace into settings values ('payment', '{"instructions":"Harbour Bank","daysToPay":30}')`).close()
  const db = await emptyShop()
  await restore(db, file, { scratch })
  expect(await readSetting(db, 'payment'))
    .toEqual({ invoice: true, invoiceLimit: null, instructions: 'Harbour Bank', daysToPay: 30 })
  expect((await loadOrderDetails(db, await requireOrder(db, 1001))).daysToPay).toBe(30)
  const searches = [[listAllOrders, 'BUYER ada'], [listCustomers, 'buyer ada'], [listAllProducts, 'MUG harbour']]
  for (const [list, q] of searches) {
    expect([(await list(db, { q })).total > 0, (await list(db, { q: `${q} city` })).total], q).toEqual([true, 0])
  }
})

it('restores a backup of the first release whole, backs that up, and restores it again into SQLite', async () => {
  const before = await rowsInFile()
  const [db, last] = [await emptyShop(), await emptyShop({ postgres: false })]
  await restore(db, file, { scratch })
  expect(await storedRows(db)).toMatchObject(before)

  const again = join(scratch, 'again')
  await backUp(db, again)
  await restore(last, again, { scratch })
  expect(await storedRows(last)).toEqual(await storedRows(db))
  expect(readdirSync(scratch).filter(name => !name.startsWith('bodega.sqlite'))).toEqual(['again'])
  expect(statSync(again).mode & 0o777).toBe(0o600)
  for (const shop of [db, last]) await expectWorkingShop(shop)
})

it('replaces a shop only by force, and a running process sees it at once', async () => {
  const db = await emptyShop()
  await addProduct(db, { title: 'Old pot' })
  await expect(restore(db, file, { scratch })).rejects.toThrow('--force')
  expect(await titlesFound(db, '')).toEqual(['Old pot'])

  await restore(db, file, { scratch, force: true })
  expect([await titlesFound(db, ''), await titlesFound(db, 'pot')]).toEqual([['Harbour mug', 'Jug'], []])
})

it.each([
  ['that is cut short', () => writeFileSync(file, FIRST_RELEASE.subarray(0, 50_000)), 'damaged'],
  [
    'with one wrong byte',
    () => writeFileSync(file, Buffer.from(FIRST_RELEASE).fill('X', EMAIL_AT, EMAIL_AT + 1)),
    'damaged',
  ],
  ['that is empty', () => writeFileSync(file, ''), 'no Bodega backup'],
  ['that is no database', () => writeFileSync(file, 'Title,Price\n'.repeat(100)), 'no Bodega backup'],
  [
    'of a newer version',
    () => new Sqlite(file).exec('update schema_version set version = 999').close(),
    'newer version',
  ],
  ['that fails halfway', () => new Sqlite(file).exec('drop table order_events').close(), 'order_events'],
])('refuses a backup %s, even by force, and keeps the shop', async (_kind, spoil, cause) => {
  const db = await emptyShop()
  await addProduct(db)
  const before = await storedRows(db)
  spoil()
  await expect(restore(db, file, { scratch, force: true })).rejects.toThrow(cause)
  expect(await storedRows(db)).toEqual(before)
})
