import { expect, test } from 'vitest'
import { listStock, saveStock } from '#layers/admin/server/domain/stock'
import { addProduct, emptyShop, stockOf } from '../../support/shop'
import { columnOf } from '../import/files'

test('the list is searched and narrowed to low counts, and leaves out what is no longer sold', async () => {
  const db = await emptyShop()
  const urn = await addProduct(db, { title: 'Urn', stock: 5 })
  const bowl = await addProduct(db, { title: 'bowl', stock: 6, sku: 'B-1' })
  const cup = await addProduct(db, { title: 'Cup', stock: null })
  await addProduct(db, { title: 'Old', stock: 0, status: 'archived' })
  await addProduct(db, { title: 'Gone', stock: 0, removed: 1 })

  const idsFor = async filter => (await listStock(db, filter)).ids
  expect([await idsFor({}), await idsFor({ low: 'true' }), await idsFor({ q: 'b-1' })])
    .toEqual([[bowl, cup, urn], [urn], [bowl]])
})

test('a count reaches the listings, and one made from an older figure is refused', async () => {
  const db = await emptyShop()
  const id = await addProduct(db, { stock: 5 })
  await saveStock(db, { stock: 0, stockWas: 5 }, id)
  expect(await columnOf(db, 'listings', 'available')).toEqual([0])

  await expect(saveStock(db, { stock: 8, stockWas: 5 }, id)).rejects.toMatchObject({ problem: { counts: { [id]: 0 } } })
  await saveStock(db, { stock: 5, stockWas: 5 }, id)
  expect(await stockOf(db, id)).toBe(0)
})
