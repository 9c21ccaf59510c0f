import { expect, it } from 'vitest'
import { findCategory, saveCategory } from '#layers/admin/server/domain/categories'
import { emptyShop } from '../../support/shop'
import { save } from '../admin/editing'
import { categoriesOf, columnOf, importText, rowsOf, shopWith } from './files'

const NAMES = ['F#', 'F', 'F++', 'Tab 4+', 'Tab 4', 'A-', 'A+', 'Under $5', 'Under €5', '1.5 mm', '1/5 mm', '3★', '3★★']
const SLUGS = ['f-sharp', 'f', 'f-plus-plus', 'tab-4-plus', 'tab-4']
const fileOf = (start, rowOf, names = NAMES) => [start, ...names.map(rowOf), ''].join('\n')
const sheetOf = names => fileOf('Title,Price,Category', (name, n) => `P${n},5,${name}`, names)
const addCategory = (db, name) => saveCategory(db, { name, version: '' })

it.each([
  ['a sheet', sheetOf(NAMES)],
  ['Shopify', fileOf('Handle,Title,Variant Price,Type', (name, n) => `p${n},P,5,${name}`)],
  ['WooCommerce', fileOf('Type,Name,Regular price,Categories', (name, n) => `simple,P${n},5,${name}`)],
])('keeps apart the categories of %s that differ only by symbols', async (_format, file) => {
  const { db } = await shopWith(file)
  expect(await categoriesOf(db)).toEqual(NAMES)
  expect((await columnOf(db, 'categories', 'slug')).slice(0, 5)).toEqual(SLUGS)
  expect(await importText(db, file)).toMatchObject({ created: 0, updated: 0, errors: [] })
})

it('takes other spellings of one name as one category', async () => {
  const { db } = await shopWith(sheetOf(['T-shirts & Men\'s', 't shirts / mens!', 'T-Shirts® - Men’s']))
  expect(await columnOf(db, 'categories', 'slug')).toEqual(['t-shirts-mens'])
})

it('finds categories at addresses that were made without their symbols, even once renamed', async () => {
  const db = await emptyShop()
  const stored = [{ slug: 'f', name: 'F++' }, { slug: 'ages-3', name: 'Toddlers' }]
  await db.insertInto('categories').values(stored).execute()
  await importText(db, sheetOf(['F#', 'F', 'F++', 'Ages 3+']))
  expect(await rowsOf(db, 'categories')).toMatchObject([...stored, { slug: 'f-sharp' }, { slug: 'f-2' }])
  expect(await categoriesOf(db)).toEqual(['F#', 'F', 'F++', 'Toddlers'])
})

it('makes such categories in the back office, where an import then finds them', async () => {
  const db = await emptyShop()
  for (const name of NAMES) await addCategory(db, name)
  await expect(addCategory(db, 'f ++')).rejects.toMatchObject({ problem: { code: 'NAME_TAKEN' } })
  await importText(db, sheetOf(NAMES))
  expect(await columnOf(db, 'categories', 'name')).toEqual(NAMES)
  expect((await columnOf(db, 'categories', 'slug')).slice(0, 5)).toEqual(SLUGS)
})

it('saves an imported category whose name is also used under another parent', async () => {
  const { db } = await shopWith(sheetOf(['Men > Tops', 'Women > Tops', 'Odd\x0bends']))
  for (const id of await columnOf(db, 'categories', 'id')) await saveCategory(db, await findCategory(db, id), id)
  expect(await columnOf(db, 'categories', 'name')).toEqual(['Men', 'Tops', 'Women', 'Tops', 'Odd ends'])
})

it.each([
  ['a sheet', 'Title,Price'],
  ['Shopify without handles', 'Title,Variant Price'],
])('keeps apart the products of %s that differ only by symbols, in one file or in several', async (_format, header) => {
  const titles = ['F++ guide', 'F# guide', 'F guide']
  const fileWith = names => fileOf(header, name => `${name},5`, names)
  const [together, apart] = [(await shopWith(fileWith(titles))).db, await emptyShop()]
  for (const title of titles) await importText(apart, fileWith([title]))
  for (const db of [together, apart]) {
    expect(await importText(db, fileWith(titles.toReversed()))).toMatchObject({ products: 3, created: 0, updated: 0 })
    expect(await columnOf(db, 'products', 'slug')).toEqual(['f-guide', 'f-sharp-guide', 'f-guide-2'])
  }
})

it('finds an address in the back office for a title that differs only by symbols', async () => {
  const db = await emptyShop()
  const add = title => save(db, { title, status: 'active', variants: [{}] })
  for (const title of ['F++ guide', 'F# guide', 'F guide']) await add(title)
  expect(await columnOf(db, 'products', 'slug')).toEqual(['f-guide', 'f-sharp-guide', 'f-guide-2'])
  await expect(add('f# Guide')).rejects.toMatchObject({ problem: { code: 'NAME_TAKEN' } })
})

it('does not guess which of two option values a WooCommerce slug stands for', async () => {
  const { db } = await shopWith(`Type,SKU,Name,Regular price,Parent,Attribute 1 name,Attribute 1 value(s)
variable,B,Book,,,Topic,"F++, F#"\nvariation,,,5,B,Topic,f\nvariation,,,6,B,Topic,F++\nvariation,,,7,B,Topic,f#\n`)
  expect(await columnOf(db, 'variants', 'option_values')).toEqual(['["f"]', '["F++"]', '["F#"]'])
})
