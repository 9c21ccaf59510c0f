import { CompiledQuery } from 'kysely'
import { expect, it } from 'vitest'
import { listCustomers } from '#layers/admin/server/domain/customers'
import { listAllOrders } from '#layers/admin/server/domain/orders/list'
import { countWaitingOrders } from '#layers/admin/server/domain/orders/waiting'
import { readOverview } from '#layers/admin/server/domain/overview'
import { expireInvoices } from '#server/domain/payments/invoices'
import { emptyShop } from '../../support/shop'
import { addOrders } from './many'

// SQLite has no statistics here, so it plans a query the same way for a few orders as for a million.

/** What SQLite says that it does for the queries of this work. */
async function plansOf(work) {
  const db = await emptyShop({ postgres: false })
  await db.insertInto('users')
    .values({ email: 'a@example.com', name: 'Ada', password_hash: '', role: 'customer', created_at: 0 }).execute()
  await addOrders(db, 1000)
  const queries = []
  await work(db.withPlugin({
    transformQuery({ node, queryId }) {
      queries.push(db.getExecutor().compileQuery(node, queryId))
      return node
    },
    transformResult: async ({ result }) => result,
  }))
  const steps = []
  for (const { sql, parameters } of queries) {
    steps.push(...(await db.executeQuery(CompiledQuery.raw(`explain query plan ${sql}`, parameters))).rows)
  }
  return steps.map(step => step.detail).join('\n')
}

const orders = filter => db => listAllOrders(db, filter)

it.each([
  ['the overview', db => readOverview(db, {}, []), ['placed_at>?', 'variants_low', 'listings_available']],
  ['a status filter', orders({ status: 'shipped' }), ['INDEX orders_status (status=?)']],
  ['a customer’s shipped orders', orders({ status: 'shipped', customer: '1' }), ['orders_user']],
  ['a search for a rare word', orders({ q: 'buyer17' }), ['search_orders VIRTUAL TABLE']],
  ['a search for a common word', orders({ q: 'example.com' }), ['orders_text (number>? AND number<?)']],
  ['the customers’ totals', db => listCustomers(db, {}), ['orders_user']],
  ['the count of waiting orders', countWaitingOrders, ['orders_refund_due', 'orders_withdrawn']],
  ['overdue invoices', db => expireInvoices(db, new AbortController().signal), ['(status=?)']],
])('uses the indexes for %s', async (_name, work, indexes) => {
  const plans = await plansOf(work)
  for (const index of indexes) expect(plans).toContain(index)
  expect(plans).not.toMatch(/^SCAN (?:orders|order_events|refunds)$|orders_payment_key/m)
})
