import fc from 'fast-check'
import { sql } from 'kysely'
import { expect, it } from 'vitest'
import { createSearch } from '#server/db/migrations/004-search'
import { searchProducts } from '#server/domain/search/search'
import { importText } from '../import/files'
import { fileOf, shopOf } from './shop'

it('covers every field, with titles first, whole words before prefixes and ties by id', async () => {
  const { find } = await shopOf(
    { title: 'Described', body: '<p>Made of</p><p><b>o</b>ak</p>' }, { title: 'Branded', brand: 'Oak & Co' },
    { title: 'Typed', type: 'Oak' }, { title: 'Tagged', tags: 'wood, oak' }, { title: 'Coded', sku: 'OAK-17' },
    'Oakley Cap', 'Oak Stool', 'Oak Bench', 'Cloak',
  )
  expect(await find('oak'))
    .toEqual(['Oak Stool', 'Oak Bench', 'Oakley Cap', 'Branded', 'Typed', 'Tagged', 'Coded', 'Described'])
  expect(await find('oak-17')).toEqual(['Coded'])
  expect(await find('OAK17')).toEqual(['Coded'])
  expect(await find('amp')).toEqual([])
})

it('needs every word, and prefers a product with some of them in its title', async () => {
  const { find } = await shopOf(
    { title: 'Jug', tags: 'blue, mug' }, { title: 'Mug', body: 'Blue' }, 'Mug in Blue', 'Red Mug',
  )
  expect(await find('blue mug')).toEqual(['Mug in Blue', 'Mug', 'Jug'])
})

it.each([
  ['CREME brulee', 'Crème Brûlée Dish'], ['stoól', 'Stool'], ['strasse', 'Straße'], ['кружка', 'Кружка'],
  ['teap', 'Teapot'], ['mugs', 'Mug'], ['glasses', 'Glass'], ['knives', 'Knife'], ['shelf', 'Shelves'],
  ['battery', 'Batteries'], ['tshirt', 'T-Shirt'], ['baker’s', 'Baker\'s Apron'], ['atelier', 'L\'Atelier'],
  ['茶', '緑茶碗'], ['カップ', '有田焼マグカップ'], ['焼マグカッ', '有田焼マグカップ'], ['ｶｯﾌﾟ', 'カップ'], ['usb 充电', '快速USB充电器'],
])('finds %s in %s without a correction', async (text, title) => {
  const { find, correction } = await shopOf(title, 'Other')
  expect(await find(text)).toEqual([title])
  expect(await correction(text)).toBeNull()
})

it('does not take scattered characters for a substring', async () => {
  const { find } = await shopOf('東京と京都', '東京都の地図')
  expect(await find('東京都')).toEqual(['東京都の地図'])
})

it('mends one typo, or two in a longer word, and says what it searched for', async () => {
  const { find, correction } = await shopOf('Walnut Bookcase', 'Mug')
  for (const typo of ['walnt', 'wallnut', 'awlnut', 'qalnut', 'qalnyt', 'awlnutt']) {
    expect(await correction(`${typo} book`), typo).toBe('walnut book')
  }
  expect(await find('wlanut bokcase')).toEqual(['Walnut Bookcase'])
  expect(await correction('mgu')).toBe('mug')
  expect(await correction('mxx')).toBeNull()
})

it('corrects to the word that fits the rest of the query, and never to another code', async () => {
  const { find, correction } = await shopOf('Desk Lamp', 'Floor Lamp', { title: 'Lamb Rug', sku: 'RUG1001' })
  expect(await correction('lamx')).toBe('lamp')
  expect(await correction('lamx rug')).toBe('lamb rug')
  expect(await find('RUG1002')).toEqual([])
})

it('takes a dropped or swapped letter to be likelier than a wrong one', async () => {
  const { correction } = await shopOf('Wool Rug', 'Wool Throw', 'Stool', 'Lady Bike', 'Lady Cap', 'Land Map')
  expect([await correction('sool'), await correction('ladn')]).toEqual(['stool', 'land'])
})

it('takes quotes and operators as plain text', async () => {
  const { db, find } = await shopOf('Salt and Pepper', 'Salt Pig')
  expect(await find('"salt" AND -pepper*')).toEqual(['Salt and Pepper'])
  expect(await find('pig OR pepper')).toEqual([])
  expect(await find(' \'"\\:*&|!()\0 ')).toEqual([])
  await fc.assert(fc.asyncProperty(fc.string({ unit: 'binary', maxLength: 200 }), async (text) => {
    expect((await searchProducts(db, `qqqq ${text}`)).ids).toEqual([])
  }), { seed: 1, numRuns: 100 })
})

it('neither finds nor suggests the words of hidden or renamed products', async () => {
  const { db, find, correction } = await shopOf('Teapot', 'Lantern', { title: 'Secret', status: 'draft' })
  await importText(db, fileOf(['Kettle', { title: 'Lantern', status: 'archived' }]))
  for (const text of ['teapot', 'teapto', 'lantern', 'lantren', 'secret', 'secrte']) {
    expect([await find(text), await correction(text)], text).toEqual([[], null])
  }
  expect(await find('kettle')).toEqual(['Kettle'])
  await importText(db, fileOf(['Kettle', 'Lantern']))
  expect(await find('lantren')).toEqual(['Lantern'])
})

it('indexes the products of a shop that is older than search', async () => {
  const { db, find } = await shopOf('Teapot')
  for (const table of ['index', 'documents', 'words', 'spellings']) {
    await sql`drop table ${sql.table(`search_${table}`)}`.execute(db)
  }
  await db.transaction().execute(createSearch)
  expect(await find('teapto')).toEqual(['Teapot'])
})
