import { expect, it } from 'vitest'
import { emptyShop } from '../../../../tests/support/shop'
import { addOrders } from '../../../../tests/unit/orders/many'
import { invoicesSchema } from '../../server/db/schema'
import { listMonths } from '../../server/domain/books'

it('lists every month of several years once, newest first', async () => {
  const db = await emptyShop()
  // Another test file of this worker may have added the layer.
  const hasLayer = (await db.introspection.getTables()).some(table => table.name === 'documents')
  for (const migration of hasLayer ? [] : invoicesSchema.migrations) await migration(db)
  const months = Array.from({ length: 26 }, (_, index) => new Date(Date.UTC(2024, index)).toISOString().slice(0, 7))
  const orders = await addOrders(db, months.length * 2)
  await db.insertInto('documents').values(orders.map(({ number }, index) => ({
    kind: index % 2 ? 'credit_note' : 'invoice', place: index, number: '', order_number: number,
    month: months[Math.floor(index / 2)], total: index % 2 ? 30 : 100, content: '{}',
  }))).execute()

  expect(await listMonths(db)).toEqual(months.toReversed().map(month => ({ month, documents: 2, total: 70 })))
})
