import { expect, it } from 'vitest'
import { columnOf, importText, shopWith, warning } from './files'

const FILE = 'Title,Size,Price,Stock\nShirt,S,20,5\nShirt,M,20,5\nCap,,9,\n'

async function afterSales() {
  const { db } = await shopWith(FILE)
  await db.updateTable('variants').set({ stock: 1 }).where('option_values', '=', '["S"]').execute()
  return db
}

async function stockNews(db, file, options = {}) {
  const news = []
  await importText(db, file, { dryRun: true, ...options, onNews: item => news.push(item) })
  return news.find(item => item.kind === 'stock').stock
}

it('changes prices and keeps the shop’s counts, while new variants get the file’s', async () => {
  const db = await afterSales()
  const file = 'Title,Size,Price,Stock\nShirt,S,25,5\nShirt,M,25,\nShirt,L,25,7\nCap,,9,3\nBag,,30,2\n'
  expect(await importText(db, file, { keepStock: true })).toMatchObject({ created: 1, updated: 1, warnings: [] })
  expect(await columnOf(db, 'variants', 'stock')).toEqual([1, 5, null, 7, 2])
  expect(await columnOf(db, 'variants', 'price')).toEqual([2500, 2500, 900, 2500, 3000])
})

it('does not put a sold-out variant on sale because an old file says "in stock"', async () => {
  const { db } = await shopWith('Type,SKU,Name,Regular price,Stock\nsimple,A,Jar,5,0\n')
  await importText(db, 'Type,SKU,Name,Regular price,In stock?\nsimple,A,Jar,6,1\n', { keepStock: true })
  expect(await columnOf(db, 'variants', 'stock')).toEqual([0])
})

it.each([true, false])('says which counts differ, with keepStock %s', async (keepStock) => {
  expect(await stockNews(await afterSales(), FILE.replace('Cap,,9,', 'Cap,,9,4'), { keepStock })).toEqual({
    differences: [
      { title: 'Shirt', variant: 'S', inShop: 1, inFile: 5 },
      { title: 'Cap', variant: '', inShop: null, inFile: 4 },
    ],
    total: 2,
    isStockFile: false,
  })
})

it('lists a hundred differences, and counts them all', async () => {
  const titles = Array.from({ length: 130 }, (_, at) => `Cup ${at}`)
  const fileWith = stock => ['Title,Price,Stock', ...titles.map(title => `${title},5,${stock}`)].join('\n')
  const { differences, total } = await stockNews((await shopWith(fileWith(1))).db, fileWith(2))
  expect([differences.length, total]).toEqual([100, 130])
})

it('warns that a file with only counts does nothing while the stock is kept', async () => {
  const [db, file] = [await afterSales(), 'Title,Stock\nCap,8\n']
  expect((await stockNews(db, file)).isStockFile).toBe(true)
  expect(await importText(db, file, { keepStock: true }))
    .toMatchObject({ updated: 0, warnings: [warning('only stock counts', [])] })
})
