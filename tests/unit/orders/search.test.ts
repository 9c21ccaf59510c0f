import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { sql } from 'kysely'
import { expect, it, onTestFinished } from 'vitest'
import { listCustomers } from '#layers/admin/server/domain/customers'
import { correctOrder } from '#layers/admin/server/domain/orders/correct'
import { listAllOrders } from '#layers/admin/server/domain/orders/list'
import { connect } from '#server/db/connect'
import { migrate } from '#server/db/migrate'
import { backUp, restore } from '#server/domain/backup/backup'
import { searchText } from '#server/domain/search/search-text'
import { createStorage, postgresUrl } from '../../support/database'
import { emptyShop } from '../../support/shop'
import { addOrders } from './many'

// On SQLite, a search takes one of three ways, by how common and how long its words are. All must find the same.

const NAMES = ['Émile O’Neill', 'Ольга Straße', '山田 太郎', 'Ann "Q" 100%_', 'Flat #1003', 'Zoë 🙂🙂 OR NEAR(x)']
const numbersFound = async (db, filter) => (await listAllOrders(db, filter)).items.map(order => order.number)

/** The rule, without any index. */
function matches(order, q) {
  return searchText([q]).split(' ').every(word => order.search_text.includes(word)
    || String(order.number).includes(word) || (/^#\d+$/.test(word) && Number(word.slice(1)) === order.number))
}

it('finds and counts the same orders for rare, common and short words, on every page', async () => {
  const db = await emptyShop()
  // The gaps in the numbers spread the orders over several slices.
  const orders = await addOrders(db, 1200, index => ({
    number: 1001 + index + Math.floor(index / 70) * 9000 + (index > 1100 ? 1e12 : 0),
    status: index % 3 ? 'shipped' : 'paid',
    name: NAMES[index % 200] ?? (index % 11 ? 'Sam Shopper' : 'Kim Lee'),
  }))
  const queries = [
    'emile', 'MILE', 'o\'neill', 'ольга', 'STRASSE', '山田', '太郎 buyer', '"q"', '100%_', '%', '_',
    '🙂🙂', 'near(x)', 'or', '#1003', '#001003', '#10',
    'lee', 'kim le', 'shopper', 'example.com', 'buyer17@example.com', 'e', '17', '100', '1003',
    'nobody', 'lee nobody', 'x'.repeat(100),
  ]
  for (const q of queries) {
    for (const status of ['', 'shipped', 'paid']) {
      const all = orders.filter(order => matches(order, q) && (!status || order.status === status))
        .map(order => order.number)
      if (status !== 'paid') all.reverse()
      for (const page of [1, 2, 3, 24, 25].filter(page => (page - 2) * 50 < all.length)) {
        const { items, total } = await listAllOrders(db, { q, status, page: String(page) })
        expect([total, items.map(order => order.number)], `${q} ${status} ${page}`)
          .toEqual([all.length, all.slice((page - 1) * 50, page * 50)])
      }
    }
  }
})

it('follows a correction, a deleted customer and a deleted order', async () => {
  const db = await emptyShop()
  await db.insertInto('users')
    .values({ id: 1, email: 'a@example.com', name: 'Ada', password_hash: '', role: 'customer', created_at: 0 })
    .execute()
  await addOrders(db, 3, () => ({ user_id: 1, name: 'Ada' }))
  await correctOrder(db, 1001, { email: 'moved@example.com' }, 'Boss')
  expect([await numbersFound(db, { q: 'moved' }), await numbersFound(db, { q: 'buyer0' })]).toEqual([[1001], []])
  expect(await numbersFound(db, { q: 'buyer', customer: '1', status: 'shipped' })).toEqual([1003, 1002])

  await db.deleteFrom('users').execute()
  await db.deleteFrom('orders').where('number', '=', 1003).execute()
  expect(await listAllOrders(db, { q: 'buyer' })).toMatchObject({ total: 1, items: [{ number: 1002 }] })
})

it('finds an order by its email address if other code wrote no search text', async () => {
  const db = await emptyShop()
  await addOrders(db, 2, () => ({ search_text: '' }))
  await db.updateTable('orders').set({ email: 'Moved@example.com' }).where('number', '=', 1001).execute()
  expect([await numbersFound(db, { q: 'moved' }), await numbersFound(db, { q: 'buyer' })]).toEqual([[1001], [1002]])
})

it('finds a backup’s orders, and none of those that it replaced, also in the other kind of database', async () => {
  const scratch = mkdtempSync(join(tmpdir(), 'bodega-test-'))
  onTestFinished(() => rmSync(scratch, { recursive: true }))
  const shops = [await emptyShop(), await emptyShop({ postgres: false }), await emptyShop()]
  await addOrders(shops[0], 2, () => ({ name: 'Émile Kept' }))
  for (const [index, db] of shops.slice(1).entries()) {
    await addOrders(db, 3, () => ({ name: 'Gone' }))
    await backUp(shops[index], join(scratch, 'backup'))
    await restore(db, join(scratch, 'backup'), { scratch, force: true })
    expect([await numbersFound(db, { q: 'emile' }), (await listAllOrders(db, { q: 'gone' })).total])
      .toEqual([[1002, 1001], 0])
  }
})

it.runIf(postgresUrl)('indexes the text on PostgreSQL, and works for a role that may not add pg_trgm', async () => {
  const storage = await createStorage()
  const url = new URL(storage.databaseUrl)
  url.searchParams.set('options', '-c role=pg_monitor')
  const [owner, limited] = [connect(storage), connect({ databaseUrl: url.href })]
  onTestFinished(() => Promise.all([owner.destroy(), limited.destroy()]).then(storage.remove))
  await sql`grant create on schema public to pg_monitor`.execute(owner)
  await migrate(limited)
  await addOrders(limited, 2)
  const index = sql`select 1 from pg_indexes where indexname = 'orders_text'`
  const hasIndex = async db => (await index.execute(db)).rows.length
  expect([await numbersFound(limited, { q: 'buyer1' }), await hasIndex(limited), await hasIndex(await emptyShop())])
    .toEqual([[1002], 0, 1])
})

it('pages through the customers that a search finds, and lets other requests run meanwhile', async () => {
  const db = await emptyShop()
  const users = Array.from({ length: 120 }, (_, index) => ({
    id: 1 + index * 700, email: `c${index}@example.com`, name: index % 2 ? 'Odd' : 'Even',
    password_hash: '', role: 'customer', created_at: 0,
  }))
  await db.insertInto('users').values(users).execute()
  let hasOtherRun = false
  setImmediate(() => hasOtherRun = true)
  const { items, total } = await listCustomers(db, { q: 'even', page: '2' })
  expect([total, items.map(user => user.id), hasOtherRun])
    .toEqual([60, users.filter(user => user.name === 'Even').map(user => user.id).slice(0, 10).reverse(), true])
})
