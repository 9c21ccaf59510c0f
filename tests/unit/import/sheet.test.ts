import iconv from 'iconv-lite'
import { expect, it } from 'vitest'
import { catalogOf, columnOf, importText, productsOf, rowsOf, shopWith, warning } from './files'

const FILE = `Product name,Size,SKU,Price,Qty,Category,Photo
Café mug,S,'007,10.50,3,Kitchen > Cups,mug.jpg
Café mug,L,007,12,0,,
Jug,,,30,,"Pots, jugs",
`

it.each([
  ['as it is', FILE],
  ['with a title written once for its sizes', FILE.replace('Café mug,L', ',L')],
  ['in Windows-1252', iconv.encode(FILE, 'windows-1252')],
  [
    'with semicolons and decimal commas, under a title',
    `Spring list\n\n${FILE.replace(/,(?! )/g, ';').replace('10.50', '10,50 $')}`,
  ],
  ['above a row of totals', `${FILE}Total,,,52.50,3,,\n`],
])('reads a sheet %s', async (_form, file) => {
  const { db, report } = await shopWith(file)
  expect(report).toMatchObject({ products: 2, variants: 3, errors: [] })
  expect(await productsOf(db)).toMatchObject({
    'cafe-mug': {
      title: 'Café mug',
      option_names: '["Size"]',
      categories: ['cups', 'kitchen'],
      images: [{ source: 'mug.jpg' }],
      variants: [
        { option_values: '["S"]', sku: '007', price: 1050, stock: 3 },
        { option_values: '["L"]', price: 1200, stock: 0 },
      ],
    },
    'jug': { option_names: '[]', categories: ['pots-jugs'], variants: [{ price: 3000, stock: null }] },
  })
})

it('changes nothing for the same sheet, and keeps ids through a new size, price and SKU', async () => {
  const { db } = await shopWith(FILE)
  const before = await catalogOf(db)
  expect(await importText(db, FILE)).toMatchObject({ products: 2, created: 0, updated: 0 })
  expect(await catalogOf(db)).toEqual(before)
  await importText(db, `${FILE.replace('007,12', 'BIG,13')}Café mug,XL,,14,1,,\n`)
  const [small, large, jug] = before.variants
  expect(await rowsOf(db, 'variants'))
    .toMatchObject([small, { ...large, sku: 'BIG', price: 1300, offered_price: 1300 }, jug, { price: 1400 }])
})

it.each([
  ['alone', 'SKU,Price\nS,7\nL,8\n'],
  ['beside their title', 'Title,SKU,Price\nMug,S,7\nMug,L,8\n'],
])('changes only the prices of a list of SKUs %s', async (_form, list) => {
  const { db } = await shopWith('Title,Size,SKU,Price,Stock\nMug,Small,S,5,1\nMug,Large,L,6,2\n')
  const [small, large] = await rowsOf(db, 'variants')
  expect(await importText(db, list)).toMatchObject({ created: 0, updated: 1, errors: [] })
  expect(await rowsOf(db, 'variants'))
    .toEqual([{ ...small, price: 700, offered_price: 700 }, { ...large, price: 800, offered_price: 800 }])
})

it('reads sale prices, and never gives a product away for an unused one', async () => {
  const { db, report } = await shopWith('Title,Price,Sale price,Cost\nA,9,5,2\nB,9,0,n/a\nC,9,-,\nD,9,12,\n')
  expect((await rowsOf(db, 'variants')).map(({ price, compare_at_price, cost }) => [price, compare_at_price, cost]))
    .toEqual([[500, 900, 200], [900, null, null], [900, null, null], [900, null, null]])
  expect(report.warnings).toEqual([warning('above the price', [5])])
})

it('takes a zero or missing price with a warning, and hides what is not active', async () => {
  const { db, report } = await shopWith(
    'Title,Price,Status,Stock\nFree,0,,yes\nAsk,,,\nDraft,1,draft,\nOld,1,archived,\nGone,1,yes,sold out\n',
  )
  expect(report.warnings).toEqual([warning('zero', [2]), warning('no price', [3])])
  expect((await rowsOf(db, 'listings')).map(({ title, available }) => [title, available]))
    .toEqual([['Free', 1], ['Ask', 0], ['Gone', 0]])
})

it('keeps the text after a less-than sign', async () => {
  const { db } = await shopWith('Title,Price,Description\nPan,5,Fits where width<depth and more\n')
  expect(await columnOf(db, 'products', 'description_html')).toEqual(['<p>Fits where width&lt;depth and more</p>'])
})

it('reads prices in dong as thousands, whatever mark the weights have', async () => {
  const file = 'Title,Price,Weight (kg)\nÁo,350.000,0.5\nMũ,95.000đ,1.250\n'
  for (const more of ['', 'Tủ,12.500.000 VNĐ,\n']) {
    const { db, report } = await shopWith(file + more, { currency: 'VND' })
    expect((await rowsOf(db, 'variants')).slice(0, 2))
      .toMatchObject([{ price: 350_000, grams: 500 }, { price: 95_000, grams: 1250 }])
    expect(report.warnings).toEqual([])
  }
})

it.each([
  ['a price that nothing settles', 'Title,Price\nA,"1,800"\n', 'USD', { row: 2, column: 'Price' }, '--decimal'],
  ['dong written in two ways', 'Title,Price\nA,350.000\nB,90000.00\n', 'VND', { row: 2, column: 'Price' }, '--decimal'],
  ['one title at two prices', 'Title,Wood,Price\nA,Oak,1\nA,Ash,2\n', 'USD', { row: 3 }, '"option" with --map'],
  ['a size below a product that has none', 'Title,Size,Price\nA,,1\n,L,2\n', 'USD', { row: 3 }, 'needs a title'],
  ['new SKUs without titles', 'SKU,Description,Price\nA1,Mug,1\n', 'USD', { row: 2 }, '--map'],
  ['new products without a price column', 'Title,Stock\nA,1\n', 'USD', { row: 2 }, 'price column'],
  ['Shopify\'s options without its title', 'Name,Price,Option1 Name,Option1 Value\nA,1,Size,S\n', 'USD', {}, '--map'],
  ['a list of orders', 'Order number,Item,Price\n1001,Mug,5\n', 'USD', {}, 'orders'],
])('refuses %s, and names the way out', async (_form, file, currency, place, words) => {
  const { db, report } = await shopWith(file, { currency })
  expect(report.errors).toMatchObject([{ ...place, message: expect.stringContaining(words) }])
  expect(await rowsOf(db, 'products')).toEqual([])
})
