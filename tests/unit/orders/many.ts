import { batches } from '../../../server/db/batches'
import { orderSearchText } from '../../../server/domain/search/search-text'
import { ADDRESS } from '../../support/client'

/** Writes shipped orders without lines, and returns their rows. `columnsOf` gives other columns, or a `name`. */
export async function addOrders(db, count, columnsOf = () => ({})) {
  const orders = Array.from({ length: count }, (_, index) => {
    const { name = ADDRESS.name, ...columns } = columnsOf(index)
    const buyer = { email: `buyer${index}@example.com`, address: JSON.stringify({ ...ADDRESS, name }), tracking: null }
    return {
      ...buyer, number: 1001 + index, token: `token-${index}`, idempotency_key: '', status: 'shipped',
      payment_method: 'invoice', currency: 'USD', subtotal: 100, discount: 0, shipping: 0, tax: 0, total: 100,
      placed_at: Date.now(), search_text: orderSearchText(buyer), ...columns,
    }
  })
  for (const batch of batches(orders)) await db.insertInto('orders').values(batch).execute()
  return orders
}
