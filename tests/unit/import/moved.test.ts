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

it('tells the product that had an address from the one that has taken it', async () => {
  const file = price => `Handle,Title,Variant SKU,Variant Price\nhat,Hat,H1,1${price}\nhat-1,New hat,H2,2${price}\n`
  const db = await shopWithMoved(file(0), { slug: 'old-hat' })
  await edit(db, (await columnOf(db, 'products', 'id'))[1], () => ({ slug: 'hat' }))
  expect(await importText(db, file(5))).toMatchObject({ created: 0, updated: 2 })
  expect(await columnOf(db, 'variants', 'price')).toEqual([1500, 2500])

  await importText(db, 'Handle,Title,Variant SKU,Variant Price\nhat,New hat,H2,30\n')
  expect(await columnOf(db, 'variants', 'price')).toEqual([1500, 3000])
  expect(await columnOf(db, 'products', 'slug')).toEqual(['old-hat', 'hat'])
})

it('keeps two products of one name apart after the first has a new title and address', async () => {
  const file = 'Type,Name,Regular price\nsimple,Shirt,10\nsimple,Shirt,20\n'
  const db = await shopWithMoved(file, { slug: 'mens-shirt', title: 'Men’s shirt' })
  expect(await importText(db, file)).toMatchObject({ created: 0 })
  expect(await columnOf(db, 'variants', 'price')).toEqual([1000, 2000])
})

it.each(['Price', 'Variant Price'])('takes a title with another symbol as a new product, beside %s', async (price) => {
  const db = await shopWithMoved(`Title,${price}\nPad 9,1\n`, { slug: 'pad-nine' })
  expect(await importText(db, `Title,${price}\nPad 9+,30\n`)).toMatchObject({ created: 1, updated: 0 })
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
