import type { PersonalData } from '#shared/types/account'
import type { Order } from '#shared/types/order'
import type { Database } from '../../db/tables'
import { callExtensions } from '../../shop-extensions'
import { listAddresses } from '../accounts/addresses'
import type { CustomerSession } from '../accounts/sessions'
import { readCart } from '../cart/read'
import { loadOrderDetails } from '../orders/details'

async function allOrders(db: Database, userId: number): Promise<Order[]> {
  const rows = await db.selectFrom('orders').selectAll().where('user_id', '=', userId).orderBy('number').execute()
  const orders: Order[] = []
  // One at a time, so that a long history does not take every connection.
  for (const row of rows) orders.push(await loadOrderDetails(db, row))
  return orders
}

export async function collectPersonalData(db: Database, { user, shopperId }: CustomerSession): Promise<PersonalData> {
  const [{ created_at }, addresses, orders, cart, wishlist] = await Promise.all([
    db.selectFrom('users').select('created_at').where('id', '=', user.id).executeTakeFirstOrThrow(),
    listAddresses(db, shopperId),
    allOrders(db, user.id),
    readCart(db, shopperId),
    db.selectFrom('wishlist_items').innerJoin('products', 'products.id', 'product_id').select(['slug', 'title'])
      .where('shopper_id', '=', shopperId).orderBy('wishlist_items.id').execute(),
  ])
  const profile = { ...user, registeredAt: new Date(created_at).toISOString() }
  const ofLayers = await callExtensions(extension => extension.personalData?.(db, user))
  const data: PersonalData = { profile, addresses, orders, cart, wishlist }
  return ofLayers.reduce<PersonalData>((all, more) => ({ ...all, ...more }), data)
}
