import { expect, it } from 'vitest'
import { emptyShop } from '../../support/shop'
import { catalogOf, categoriesOf, columnOf, importText, rowsOf, shopWith } from './files'

const HEADER = 'Handle,Title,Type,Status,Option1 Name,Option1 Value,SKU,Price,Inventory quantity,'
  + 'Image Src,Variant Image\n'
const SMALL = 'mug,Mug,Cups,active,Size,S,M-S,10,5,a.jpg,\n'
const LARGE = 'mug,,,,,L,M-L,12,6,b.jpg,b.jpg\n'
const JUG = 'jug,Jug,Jugs,draft,Title,Default Title,J,30,1,,\n'
const FILE = HEADER + SMALL + LARGE + JUG

it('changes nothing for the same file', async () => {
  const { db } = await shopWith(FILE)
  await db.updateTable('products').set({ updated_at: 1 }).execute()
  const before = await catalogOf(db)
  expect(await importText(db, FILE)).toMatchObject({ products: 2, variants: 3, created: 0, updated: 0 })
  expect(await catalogOf(db)).toEqual(before)
  expect(await columnOf(db, 'products', 'updated_at')).toEqual([1, 1])
})

it('keeps variant ids through a new size, a new price and renamed SKUs', async () => {
  const { db } = await shopWith(FILE)
  const [small, large, jug] = await rowsOf(db, 'variants')
  const next = `${HEADER}${SMALL.replace('M-S,10', 'NEW,9')}mug,,,,,M,M-M,11,2,,\n${LARGE}${JUG}`
  expect(await importText(db, next)).toMatchObject({ created: 0, updated: 1 })
  expect(await rowsOf(db, 'variants')).toMatchObject([
    { ...small, sku: 'NEW', price: 900, offered_price: 900 },
    { ...large, position: 2 }, jug, { option_values: '["M"]', position: 1 },
  ])
  expect(await columnOf(db, 'listings', 'price')).toEqual([900])
})

it('keeps variant ids when the options swap columns', async () => {
  const header = 'Handle,Title,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Price\n'
  const { db } = await shopWith(`${header}a,A,Width,1,Height,2,5\na,,,2,,1,6\n`)
  const before = await rowsOf(db, 'variants')
  expect(await importText(db, `${header}a,A,Height,2,Width,1,5\na,,,1,,2,6\n`))
    .toMatchObject({ variants: 2, errors: [] })
  expect(await rowsOf(db, 'variants')).toEqual(before)
  expect(await columnOf(db, 'products', 'option_names')).toEqual(['["Width","Height"]'])
})

it('takes a missing variant off sale, and revives it under the same id', async () => {
  const { db } = await shopWith(FILE)
  const ids = await columnOf(db, 'variants', 'id')
  const { warnings } = await importText(db, HEADER + SMALL)
  expect(warnings).toEqual([{ message: expect.stringContaining('off sale'), rows: [2] }])
  expect(await columnOf(db, 'variants', 'removed')).toEqual([0, 1, 0])
  expect(await columnOf(db, 'images', 'source')).toEqual(['a.jpg'])
  await importText(db, FILE)
  expect(await rowsOf(db, 'variants')).toMatchObject(ids.map(id => ({ id, removed: 0 })))
})

it('leaves alone whatever has no column', async () => {
  const { db } = await shopWith(FILE)
  const before = await catalogOf(db)
  const files = [
    'Handle,Title\nmug,Mug\n',
    'Handle,Product category\nmug,Home\n',
    'Handle,Option1 Value\nmug,S\nmug,L\n',
  ]
  for (const file of files) {
    expect(await importText(db, file)).toMatchObject({ updated: 0, errors: [] })
  }
  expect(await catalogOf(db)).toEqual(before)
})

it('keeps an archived product archived where the file has no status', async () => {
  const { db } = await shopWith('Handle,Title,Status\na,A,archived\nb,B,archived\nc,C,active\nd,D,draft\n')
  await importText(db, 'Handle,Published\na,TRUE\nb,FALSE\nc,FALSE\nd,TRUE\n')
  expect(await columnOf(db, 'products', 'status')).toEqual(['archived', 'archived', 'draft', 'active'])
})

it('finds a variant by its SKU where the file has no options, and never guesses', async () => {
  const { db } = await shopWith(FILE)
  await importText(db, 'Handle,SKU,Price\nmug,M-L,13\n')
  expect(await rowsOf(db, 'variants')).toMatchObject([{ price: 1000, removed: 0 }, { price: 1300 }, { price: 3000 }])
  expect((await importText(db, 'Handle,Price\nmug,1\n')).errors).toMatchObject([{ row: 2 }])
})

it('keeps the variant and the image of a skipped row', async () => {
  const { db } = await shopWith(FILE)
  const before = await catalogOf(db)
  expect(await importText(db, FILE.replace('M-L,12', 'M-L,twelve'), { skipBadRows: true }))
    .toMatchObject({ variants: 2, errors: [] })
  expect(await catalogOf(db)).toEqual(before)
})

it('moves a product to its new category, and reorders images under their ids', async () => {
  const { db } = await shopWith(FILE)
  const [a, b] = await rowsOf(db, 'images')
  await importText(db, 'Handle,Type,Image Src\nmug,Jugs,b.jpg\nmug,,a.jpg\n')
  expect(await categoriesOf(db)).toEqual(['Jugs', 'Jugs'])
  expect(await rowsOf(db, 'images')).toEqual([{ ...a, position: 1 }, { ...b, position: 0 }])
})

const MANY = Array.from({ length: 700 }, (_, n) => `p${700 - n}`)
const LONG_FILE = `Handle,Title,Price\n${MANY.map(slug => `${slug},${slug},5\n`).join('')}`

it('creates products in the order of the file, across batches', async () => {
  expect(await columnOf((await shopWith(LONG_FILE)).db, 'products', 'slug')).toEqual(MANY)
})

it('writes nothing if the database fails in a later batch', async () => {
  const db = await emptyShop()
  await db.schema.createIndex('one_title').unique().on('products').column('title').execute()
  await expect(importText(db, `${LONG_FILE}last,p700,5\n`)).rejects.toThrow(/unique/i)
  expect(await rowsOf(db, 'products')).toEqual([])
})

it('creates each product once when two imports run together', async () => {
  const db = await emptyShop()
  const reports = await Promise.all([importText(db, FILE), importText(db, FILE)])
  expect(reports.map(report => report.created).sort()).toEqual([0, 2])
})
