import { expect, it } from 'vitest'
import { edit } from '../admin/editing'
import { categoriesOf, columnOf, importText, rowsOf, shopWith, warning } from './files'

async function shopWithMoved(file, ...changes) {
  const { db } = await shopWith(file)
  const [id] = await columnOf(db, 'products', 'id')
  for (const change of changes) await edit(db, id, () => change)
  return db
}

it.each([
  ['a handle', 'Handle,Title,Variant Price\nmug,Mug,PRICE\n'],
  ['Shopify’s columns and no handle', 'Title,Variant Price\nMug,PRICE\n'],
  ['a title', 'Title,Price\nMug,PRICE\n'],
  ['a SKU', 'Type,SKU,Name,Regular price\nsimple,M,Mug,PRICE\n'],
])('finds a product whose address was changed twice, in a file with %s', async (_, file) => {
  const db = await shopWithMoved(file.replace('PRICE', '10'), { slug: 'cup' }, { slug: 'beaker' })
  expect(await importText(db, file.replace('PRICE', '12'))).toMatchObject({ created: 0, updated: 1, warnings: [] })
  expect(await columnOf(db, 'products', 'slug')).toEqual(['beaker'])
  expect(await columnOf(db, 'variants', 'price')).toEqual([1200])
})

it('finds a product whose title and address were both changed', async () => {
  const db = await shopWithMoved('Title,Price\nMug,10\n', { slug: 'cup', title: 'Cup' })
  expect(await importText(db, 'Title,Price\nMug,12\n'))
    .toMatchObject({ created: 0, updated: 1, warnings: [warning('former address', [2])] })
})

it('takes a row with other SKUs as a new product, and leaves the former address alone', async () => {
  const db = await shopWithMoved('Title,SKU,Price\nMug,A,10\n', { slug: 'cup', title: 'Cup' })
  expect(await importText(db, 'Title,SKU,Price\nMug,B,12\n')).toMatchObject({ created: 1, updated: 0 })
  expect(await columnOf(db, 'products', 'slug')).toEqual(['cup', 'mug-2'])
})

it('takes the former and the present address as two products where a file has both', async () => {
  const db = await shopWithMoved('Handle,Title,Price\nmug,Mug,10\n', { slug: 'cup' })
  await importText(db, 'Handle,Title,Price\nmug,Big mug,14\ncup,Mug,12\n')
  expect(await rowsOf(db, 'products')).toMatchObject([{ slug: 'cup', title: 'Mug' }, { slug: 'mug', title: 'Big mug' }])
  expect(await importText(db, 'Handle,Title,Price\nmug,Big mug,15\n')).toMatchObject({ created: 0, updated: 1 })
  expect(await columnOf(db, 'variants', 'price')).toEqual([1200, 1500])
})

it('finds a category that has another name and address', async () => {
  const file = 'Title,Price,Category\nMug,10,Mugs\n'
  const { db } = await shopWith(file)
  const [id] = await columnOf(db, 'categories', 'id')
  await db.updateTable('categories').set({ name: 'Cups', slug: 'cups' }).execute()
  await db.insertInto('former_slugs').values({ kind: 'category', slug: 'mugs', record_id: id }).execute()
  await importText(db, `${file}Beaker,8,Mugs\n`)
  expect(await categoriesOf(db)).toEqual(['Cups', 'Cups'])
})
