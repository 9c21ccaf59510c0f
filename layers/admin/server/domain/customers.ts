import type { Database } from '#server/db/tables'
import type { Page } from '#shared/types/catalog'
import type { CustomerRow } from '#layers/admin/shared/customers'
import type { ListFilter } from '#layers/admin/shared/versioned'
import { paginate } from './lists'
import { hasAllWords, searchTextOr } from './search'

export function listCustomers(db: Database, filter: ListFilter): Promise<Page<CustomerRow>> {
  const query = db.selectFrom('users').select(['id', 'email', 'name', 'role', 'created_at'])
    .select((eb) => {
      const own = eb.selectFrom('orders').whereRef('orders.user_id', '=', 'users.id')
      return [
        own.select(({ fn }) => fn.countAll<number>().as('count')).as('orders'),
        own.where('status', 'in', ['paid', 'shipped'])
          .select(({ fn }) => fn.sum<number>('total').as('sum')).as('spent'),
      ]
    })
    .where(hasAllWords(searchTextOr('name', 'email'), filter.q)).orderBy('id', 'desc')
  return paginate(query, filter, ({ created_at, orders, spent, ...user }) =>
    ({ ...user, joinedAt: new Date(created_at).toISOString(), orders: orders ?? 0, spent: spent ?? 0 }))
}
