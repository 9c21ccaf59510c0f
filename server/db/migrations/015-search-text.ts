import { customerSearchText, orderSearchText, storeSearchTexts } from '../../domain/search/search-text'
import { batches } from '../batches'
import type { Database } from '../tables'
import { indexAgain } from './013-index-again'
import { runDdl } from './ddl'

export async function addSearchText(db: Database): Promise<void> {
  await runDdl(db, `
    alter table products add column search_text text not null default '';
    alter table users add column search_text text not null default '';
    alter table orders add column search_text text not null default '';
  `)

  // That writes the products' text.
  await indexAgain(db)

  for (const users of batches(await db.selectFrom('users').select(['id', 'email', 'name']).execute())) {
    await storeSearchTexts(db, 'users', users.map(user => [user.id, customerSearchText(user)]))
  }

  const orders = await db.selectFrom('orders').select('number').execute()
  for (const numbers of batches(orders.map(order => order.number))) {
    const rows = await db.selectFrom('orders').select(['number', 'email', 'address', 'tracking'])
      .where('number', 'in', numbers).execute()
    await storeSearchTexts(db, 'orders', rows.map(order => [order.number, orderSearchText(order)]))
  }
}
