import { expect, it } from 'vitest'
import { catalogOf, categoriesOf, columnOf, rowsOf, shopWith } from './files'

const OLDER = 'Handle,Title,Body (HTML),Vendor,Type,Tags,Published,Option1 Name,Option1 Value,'
  + 'Variant SKU,Variant Grams,'
  + 'Variant Inventory Tracker,Variant Inventory Qty,Variant Inventory Policy,Variant Price,Variant Compare At Price,'
  + 'Variant Taxable,Variant Barcode,Image Src,Image Position,Image Alt Text,Variant Image,Cost per item'
const NEWER = 'URL handle,Title,Description,Vendor,Type,Tags,Published on online store,Option1 name,Option1 value,SKU,'
  + 'Weight value (grams),Inventory tracker,Inventory quantity,Continue selling when out of stock,'
  + 'Price,Compare-at price,'
  + 'Charge tax,Barcode,Product image URL,Image position,Image alt text,Variant image URL,Cost per item'
const ROWS = `
mug,Mug,<b>Tall</b><script>go()</script>,Kiln,Cups,"clay, blue",TRUE,Size,S,'007,250.0,shopify,4,deny,\
12.00,15.00,FALSE,'0123,side.jpg,2,Side,,3.21
mug,,,,,,,,L,'007,300,shopify,0,continue,14.00,,,,front.jpg,1,Front,large.jpg,
mug,,,,,,,,,,,,,,,,,,top.jpg,3,,,
bowl,Bowl,,,,,TRUE,Title,Default Title,,,,,,9,,,,,,,,
`

it.each([
  ['older', OLDER],
  ['newer', NEWER],
])('reads products, variants and images under the %s headers', async (_, header) => {
  const { db, report } = await shopWith(header + ROWS)
  expect(report).toMatchObject({ products: 2, variants: 3, created: 2, updated: 0, errors: [] })
  const catalog = await catalogOf(db)
  expect(catalog).toMatchObject({
    products: [
      {
        slug: 'mug',
        description_html: '<p><b>Tall</b></p>',
        brand: 'Kiln',
        tags: '["clay","blue"]',
        option_names: '["Size"]',
      },
      { slug: 'bowl', option_names: '[]' },
    ],
    variants: [
      { sku: '007', barcode: '0123', price: 1200, compare_at_price: 1500, cost: 321, stock: 4, grams: 250, taxable: 0 },
      {
        option_values: '["L"]',
        sku: '007',
        price: 1400,
        stock: 0,
        backorder: 1,
        taxable: 1,
        image_id: catalog.images[3].id,
      },
      { option_values: '[]', sku: '', price: 900, stock: null },
    ],
    images: [
      { source: 'front.jpg', alt: 'Front' },
      { source: 'side.jpg' },
      { source: 'top.jpg' },
      { source: 'large.jpg' },
    ],
    listings: [{ price: 1200, max_price: 1400, compare_at_price: 1500 }, { price: 900 }],
    categories: ['Cups'],
  })
})

it('lists only products that are active and published', async () => {
  const { db } = await shopWith(`Handle,Title,Published,Status
a,A,TRUE,Active\nb,B,TRUE,draft\nc,C,TRUE,archived\nd,D,FALSE,active\ne,E,,\n`)
  expect(await columnOf(db, 'products', 'status')).toEqual(['active', 'draft', 'archived', 'draft', 'active'])
  expect(await columnOf(db, 'listings', 'slug')).toEqual(['a', 'e'])
})

it('sells out at or below zero, unless stock is untracked or backorders are on', async () => {
  const { db } = await shopWith(`Handle,Title,Price,Inventory tracker,Inventory quantity,Variant Inventory Policy
a,A,1,shopify,-3,deny\nb,B,1,shopify,,deny\nc,C,1,,0,deny\nd,D,1,shopify,0,continue\n`)
  expect(await columnOf(db, 'variants', 'stock')).toEqual([-3, 0, null, 0])
  expect(await columnOf(db, 'listings', 'available')).toEqual([0, 0, 1, 1])
})

it('shows no sale for a compare-at price at or below the price', async () => {
  const { db } = await shopWith('Handle,Title,Price,Compare-at price\na,A,5,5\nb,B,5,4\nc,C,5,6\n')
  expect(await columnOf(db, 'listings', 'compare_at_price')).toEqual([null, null, 600])
})

it('takes zero and missing prices, with one warning for each cause', async () => {
  const { db, report } = await shopWith('Handle,Title,Price\na,A,0.00\nb,B,\nc,C,0\n')
  expect(report.warnings).toEqual([
    { message: expect.stringContaining('zero'), rows: [2, 4] },
    { message: expect.stringContaining('not for sale'), rows: [3] },
  ])
  expect(await columnOf(db, 'listings', 'available')).toEqual([1, 0, 1])
})

it('takes the category from the type, or else from the end of the product category', async () => {
  const { db } = await shopWith(
    'Handle,Title,Type,Product Category\na,A,Mugs,Home > Cups\nb,B,,Home > Lamps\nc,C,mugs,\n',
  )
  expect(await categoriesOf(db)).toEqual(['Mugs', 'Lamps', 'Mugs'])
})

it('keeps a Unicode handle, and makes any other safe as one path segment', async () => {
  const { db } = await shopWith('Handle,Title,Price\náo-dài,A,1\n../A b/c?d#e%,B,1\n,Crème Jug,1\n')
  expect(await columnOf(db, 'products', 'slug')).toEqual(['áo-dài', 'a-b-c-d-e', 'creme-jug'])
})

it('gathers a product from rows that were sorted apart', async () => {
  const { db } = await shopWith('Handle,Title,Option1 Name,Option1 Value,Price\na,,,L,2\nb,B,,,3\na,A,Size,S,1\n')
  expect(await rowsOf(db, 'listings')).toMatchObject([{ title: 'A', price: 100, max_price: 200 }, { title: 'B' }])
})

it('leaves out a row of totals, but not a product of that name', async () => {
  const { db, report } = await shopWith('Handle,Title,Variant Price\ntotal-gel,Total,5\n,Total,5\n')
  expect(await columnOf(db, 'products', 'slug')).toEqual(['total-gel'])
  expect(report.warnings).toEqual([{ message: expect.stringContaining('totals'), rows: [3] }])
})

it('names the columns that it left out', async () => {
  const { report } = await shopWith('Handle,Title,Price,Shelf,Google Shopping / MPN,'
    + 'Google Shopping / Custom Product,Included / France,Price / France\na,A,1,4,x,FALSE,TRUE,2\n')
  expect(report.warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/unknown, and were left out: "Shelf"\.$/),
    expect.stringMatching(/no place .* left out: "Google Shopping \/ MPN", "Price \/ France"\.$/),
  ])
})

const FLAWED = `Handle,Title,Status,Option1 Name,Option1 Value,Price,Inventory quantity
a,A,active,Size,S,1,1
a,,,,M,1,1.5
a,,,,S,2,1
a,,,,,1,1
b,B,maybe,,,1,1
c,,,,,1,1
..,D,,,,1,1
e/f,E,,,,1,1
e f,F,,,,1,1
g,G,,,S,1,1
`

it('names every bad row with its column, and writes nothing', async () => {
  const { db, report } = await shopWith(FLAWED)
  expect(report.errors.map(({ row, column }) => [row, column])).toEqual([
    [3, 'Inventory quantity'], [4, undefined], [5, 'Option1 Value'], [6, 'Status'], [7, 'Title'], [8, 'Handle'],
    [10, 'Handle'], [11, 'Option1 Name'],
  ])
  expect(await rowsOf(db, 'products')).toEqual([])
})

it('takes the good rows when told to skip the bad ones', async () => {
  const { db, report } = await shopWith(FLAWED, { skipBadRows: true })
  expect(report).toMatchObject({ products: 2, variants: 2, errors: [] })
  const skipped = report.warnings.filter(({ message }) => message.startsWith('Skipped')).flatMap(({ rows }) => rows)
  expect(skipped.sort((a, b) => a - b)).toEqual([3, 4, 5, 6, 7, 8, 10, 11])
  expect(await columnOf(db, 'products', 'slug')).toEqual(['a', 'e-f'])
})

it('still refuses a file in which every row is bad', async () => {
  expect((await shopWith('Handle,Title,Price\na,A,x\n', { skipBadRows: true })).report.errors).toHaveLength(1)
})
