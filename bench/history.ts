import { CompiledQuery, sql } from 'kysely'
import { batches } from '../server/db/batches'
import { connect } from '../server/db/connect'
import type { Database } from '../server/db/tables'
import { isPostgres, transact } from '../server/db/transactions'
import { raiseLastIds } from '../server/domain/backup/counters'
import { customerSearchText } from '../server/domain/search/search-text'
import { DAY_MS } from '../shared/days'
import { generateBuyer } from './buyers'
import { seededDice } from './dice'
import { generateOrder, type Goods, type PastOrder, type Purchase } from './past-order'
import type { Environment } from './servers'

export const ORDERS = 200_000
const YEARS_MS = 5 * 365 * DAY_MS
/** Half of them have an account. */
const BUYERS = 120_000
const ACCOUNTS = BUYERS / 2

const countFrom = (first: number, length: number): number[] => Array.from({ length }, (_, index) => first + index)

/** The rows must have the same keys in the same order. The query builder would take longer than the database. */
async function insert(trx: Database, table: string, rows: object[]): Promise<void> {
  const [columns, isNumbered] = [Object.keys(rows[0] ?? {}), isPostgres(trx)]
  if (!columns.length) return
  const values: unknown[] = []
  function mark(value: unknown): string {
    values.push(value)
    return isNumbered ? `$${values.length}` : '?'
  }
  const marks = rows.map(row => `(${Object.values(row).map(mark).join()})`)
  const statement = `insert into ${table} (${columns.join()}) values ${marks.join()}`
  await trx.executeQuery(CompiledQuery.raw(statement, values))
}

async function addCustomers(trx: Database, since: number): Promise<void> {
  for (const ids of batches(countFrom(1, ACCOUNTS))) {
    await insert(trx, 'users', ids.map((id) => {
      const { email, address: { name } } = generateBuyer(id)
      const search_text = customerSearchText({ email, name })
      return { id, email, name, search_text, password_hash: '-'.repeat(100), role: 'customer', created_at: since }
    }))
    await insert(trx, 'shoppers', ids.map(id => ({ id, user_id: id, active_at: since })))
  }
}

async function readGoods(db: Database): Promise<Goods[]> {
  const rows = await db.selectFrom('variants').innerJoin('listings', 'listings.product_id', 'variants.product_id')
    .select(['id as variant_id', 'slug', 'title', 'sku', 'picture', 'variants.price']).limit(2000).execute()
  return rows.map(({ price, ...row }) => ({ ...row, unit_price: price ?? 0 }))
}

/** `places` holds the last place in each series of documents. */
async function addOrders(trx: Database, orders: PastOrder[], places: Map<string, number>): Promise<void> {
  await insert(trx, 'orders', orders.map(past => past.order))
  await insert(trx, 'order_lines', orders.flatMap(past => past.lines))
  await insert(trx, 'order_events', orders.flatMap(past => past.events))
  await insert(trx, 'shipments', orders.flatMap(past => past.shipments))
  await insert(trx, 'refunds', orders.flatMap(past => past.refunds))
  await insert(trx, 'mail', orders.flatMap(past => past.mail))
  await insert(trx, 'documents', orders.flatMap(past => past.documents).map((document) => {
    const place = (places.get(document.kind) ?? 0) + 1
    places.set(document.kind, place)
    const number = (document.kind === 'invoice' ? '' : 'CN-') + String(place).padStart(5, '0')
    return { place, number, ...document, content: JSON.stringify({ number, ...document.content }) }
  }))
}

/** Gives a shop that has only products five years of trade. The rows are written directly, since checkouts are slow. */
export async function addHistory({ DATA_DIR = '', DATABASE_URL }: Environment): Promise<void> {
  const db = connect({ dataDir: DATA_DIR, databaseUrl: DATABASE_URL })
  const [dice, since] = [seededDice(5), Date.now() - YEARS_MS]
  function purchaseOf(index: number): Purchase {
    const buyer = 1 + dice(BUYERS)
    const placedAt = since + Math.floor(YEARS_MS * index / ORDERS)
    return { number: 1001 + index, placedAt, buyer: generateBuyer(buyer), userId: buyer <= ACCOUNTS ? buyer : null }
  }

  // Only for this connection. Nothing here needs to survive a crash.
  for (const setting of isPostgres(db) ? [] : ['synchronous = off', 'cache_size = -500000', 'foreign_keys = off']) {
    await sql.raw(`pragma ${setting}`).execute(db)
  }
  await transact(db, async (trx) => {
    const [goods, places] = [await readGoods(trx), new Map<string, number>()]
    await addCustomers(trx, since)
    for (const indexes of batches(countFrom(0, ORDERS))) {
      await addOrders(trx, indexes.map(index => generateOrder(purchaseOf(index), goods)), places)
    }
    await raiseLastIds(trx, new Map([['users', ACCOUNTS], ['shoppers', ACCOUNTS], ['orders', 1000 + ORDERS]]))
  }).finally(() => db.destroy())
}
