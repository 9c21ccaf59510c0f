import { sql } from 'kysely'
import type { Database } from '#server/db/tables'
import { listAddresses } from '#server/domain/accounts/addresses'
import { addressesOf } from '#server/domain/orders/read'
import type { Address } from '#shared/schemas/address'
import type { Page } from '#shared/types/catalog'
import type { CustomerRow } from '#layers/admin/shared/customers'
import type { ListFilter } from '#layers/admin/shared/versioned'
import { paginateKeys } from './large-search'
import { hasAllWords, searchTextOr } from './search'

export async function listCustomers(db: Database, filter: ListFilter): Promise<Page<CustomerRow>> {
  const matches = sql`select id from users where ${hasAllWords(searchTextOr('name', 'email'), filter.q)}`
  const found = await paginateKeys(db, { matches, scans: filter.q ? 'users' : null }, 'desc', filter)
  if (!found.items.length) return { ...found, items: [] }

  const rows = await db.selectFrom('users').select(['id', 'email', 'name', 'role', 'created_at'])
    .select((eb) => {
      const own = eb.selectFrom('orders').whereRef('orders.user_id', '=', 'users.id')
      return [
        own.select(({ fn }) => fn.countAll<number>().as('count')).as('orders'),
        own.where('status', 'in', ['paid', 'shipped'])
          .select(sql<number>`sum(total - refunded)`.as('sum')).as('spent'),
      ]
    })
    .where('id', 'in', found.items).orderBy('id', 'desc').execute()
  const items = rows.map(({ created_at, orders, spent, ...user }) =>
    ({ ...user, joinedAt: new Date(created_at).toISOString(), orders: orders ?? 0, spent: spent ?? 0 }))
  return { ...found, items }
}

/** Their address book with the default first, or else the address of their latest order. */
export async function addressesOfCustomer(db: Database, userId: number): Promise<Address[]> {
  const shopper = await db.selectFrom('shoppers').select('id').where('user_id', '=', userId).executeTakeFirst()
  const saved = shopper ? await listAddresses(db, shopper.id) : []
  if (saved.length) return saved.toSorted((a, b) => Number(b.isDefault) - Number(a.isDefault)).map(row => row.address)
  const latest = await db.selectFrom('orders').selectAll().where('user_id', '=', userId)
    .orderBy('number', 'desc').limit(1).execute()
  return latest.map(order => addressesOf(order).address)
}
