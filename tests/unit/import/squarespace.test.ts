import { describe, expect, it } from 'vitest'
import { normalizeHeader } from '#server/domain/import/columns'
import { SQUARESPACE } from '#server/domain/import/squarespace/read'
import { catalogOf, columnOf, importText, productsOf, rowsOf, shopWith, warning } from './files'

const HEADERS = {
  id: 'Product ID [Non Editable]',
  variantId: 'Variant ID [Non Editable]',
  type: 'Product Type [Non Editable]',
  page: 'Product Page',
  url: 'Product URL',
  title: 'Title',
  description: 'Description',
  sku: 'SKU',
  gtin: 'GTIN',
  mpn: 'MPN',
  name1: 'Option Name 1',
  value1: 'Option Value 1',
  name2: 'Option Name 2',
  value2: 'Option Value 2',
  price: 'Price',
  sale: 'Sale Price',
  onSale: 'On Sale',
  stock: 'Stock',
  categories: 'Categories',
  tags: 'Tags',
  weight: 'Weight',
  length: 'Length',
  visible: 'Visible',
  images: 'Hosted Image URLs',
}

function fileOf(...rows) {
  const lineOf = row => Object.keys(HEADERS).map(key => `"${String(row[key] ?? '').replaceAll('"', '""')}"`).join(',')
  return `${[HEADERS, ...rows].map(lineOf).join('\n')}\n`
}

const variant = cells =>
  ({ price: '20.00', sale: '0.00', onSale: 'No', stock: 3, weight: '0.0', length: '0.0', ...cells })
const product = cells =>
  variant({ type: 'PHYSICAL', page: 'shop', url: 'jug', title: 'Jug', visible: 'Yes', ...cells })
const size = (value1, cells) => ({ name1: 'Size', value1, sku: `J-${value1}`, ...cells })
const valuesOf = ({ variants }) => variants.map(({ option_values }) => JSON.parse(option_values).join('/'))

async function imported(rows, options?) {
  const { db, report } = await shopWith(fileOf(...rows), options)
  return { db, report, products: await productsOf(db) }
}

describe('a Squarespace export', () => {
  const rows = [
    product(size('S', {
      id: 'a1',
      variantId: 'v1',
      description: '<p style="white-space:pre-wrap;">Salt glaze.</p>',
      gtin: '4012345678901',
      tags: 'clay, R&D',
      images: 'https://cdn.test/a+b.jpg https://cdn.test/c\nhttps://cdn.test/d.png',
    })),
    variant(size('L', { variantId: 'v2', price: '26.50', stock: -1 })),
    product({ id: 'a2', type: 'SERVICE', url: 'lesson-x1', title: 'Lesson', stock: 'Unlimited', visible: 'No' }),
  ]

  it('gives each product the rows below it, without a warning', async () => {
    const { report, products } = await imported(rows)
    expect(report).toMatchObject({ products: 2, variants: 3, warnings: [], errors: [] })
    expect(products.jug).toMatchObject({
      status: 'active',
      description_html: '<p>Salt glaze.</p>',
      tags: '["clay","R&D"]',
      option_names: '["Size"]',
      images: ['a+b.jpg', 'c', 'd.png'].map(name => ({ source: `https://cdn.test/${name}` })),
      variants: [
        { sku: 'J-S', barcode: '4012345678901', price: 2000, stock: 3, requires_shipping: 1 },
        { sku: 'J-L', price: 2650, stock: -1, requires_shipping: 1 },
      ],
    })
    expect(products['lesson-x1']).toMatchObject({ status: 'draft', variants: [{ stock: null, requires_shipping: 0 }] })
  })

  it('changes nothing the second time', async () => {
    const { db } = await imported(rows)
    const before = await catalogOf(db)
    expect(await importText(db, fileOf(...rows))).toMatchObject({ products: 2, created: 0, updated: 0 })
    expect(await catalogOf(db)).toEqual(before)
  })

  it('changes only the stock from a file of ids, SKUs and counts', async () => {
    const { db, products } = await imported(rows)
    const report = await importText(db, 'Variant ID [Non Editable],SKU,Stock\nv2,J-L,9\nv1,J-S,3\n')
    expect(report).toMatchObject({ updated: 1, errors: [] })
    products.jug.variants[1].stock = 9
    expect(await productsOf(db)).toEqual(products)
  })

  it('reads the older template, in any case and order', async () => {
    const { db, report } = await shopWith('title,product url,product type,option name 1,option value 1,price,stock,'
      + 'hosted image urls\nCup,cup,Physical,Glaze,Ash,8,unlimited,a b.jpg c.jpg\n,,,,Rust,9,2,\n')
    const { cup } = await productsOf(db)
    expect(report.errors).toEqual([])
    expect(valuesOf(cup)).toEqual(['Ash', 'Rust'])
    expect(cup.images.map(image => image.source)).toEqual(['a b.jpg', 'c.jpg'])
  })

  it.each([
    'Title,Price,SKU,Quantity',
    'Title,Product URL,Price,Sale Price,Stock,Visible',
    'Handle,Title,Option1 Name,Option1 Value,Variant Price',
    'Token,Item Name,Option Name 1,Option Value 1,Price',
  ])('is not seen in the header %s', (header) => {
    expect(SQUARESPACE.recognises(new Set(header.split(',').map(normalizeHeader)))).toBe(false)
  })

  it('names what the shop cannot take', async () => {
    const { report, products } = await imported([
      product({ mpn: 'M1', length: '4.0', description: 'Tall<script>alert(1)</script>' }),
      product({ url: 'card', type: 'GIFT_CARD' }),
      product({ url: 'zine', type: 'DIGITAL' }),
      product({ url: 'hat', type: 'Hats', stock: '' }),
    ])
    expect(report.warnings).toEqual([
      warning('"MPN", "Length"', []),
      warning('scripts', [2]),
      warning('gift card', [3]),
      warning('downloads', [4]),
      warning('"Hats"', [5]),
      warning('without limit', [5]),
    ])
    expect(products.jug.description_html).toBe('<p>Tall</p>')
    expect(Object.values(products).map(({ variants }) => variants[0].requires_shipping)).toEqual([1, 0, 0, 1])
  })

  it('hides a product whose Visible cell is blank', async () => {
    const { report, products } = await imported([product({ visible: '' })])
    expect(products.jug.status).toBe('draft')
    expect(report.warnings).toEqual([warning('draft', [2])])
  })
})

describe('a Squarespace price', () => {
  it.each([
    [{ sale: '15.00', onSale: 'Yes' }, 1500, 2000, undefined],
    [{ sale: '15.00', onSale: 'No' }, 2000, null, undefined],
    [{ sale: '15.00', onSale: '' }, 2000, null, 'does not say "Yes"'],
    [{ sale: '0.00', onSale: 'Yes' }, 2000, null, 'no sale price'],
    [{ sale: '25.00', onSale: 'Yes' }, 2000, null, 'above the price'],
    [{ price: '20.8333', sale: '16.6667', onSale: 'Yes' }, 1667, 2083, 'was rounded'],
    [{ price: '' }, null, null, 'not for sale'],
  ])('with %j is %s, down from %s', async (cells, price, former, words) => {
    const { report, products } = await imported([product(cells)])
    expect(products.jug.variants).toMatchObject([{ price, compare_at_price: former }])
    expect(report.warnings).toEqual(words ? [warning(words, [2])] : [])
  })

  it('ends its sale when a later file switches it off', async () => {
    const { db } = await imported([product({ sale: '15.00', onSale: 'Yes' })])
    await importText(db, fileOf(product({ sale: '15.00' })))
    expect(await rowsOf(db, 'variants')).toMatchObject([{ price: 2000, compare_at_price: null }])
  })
})

describe('a Squarespace weight', () => {
  it.each([
    ['USD', 567, 'as pounds'],
    ['GBP', 1250, 'as kilograms'],
  ])('in a %s shop is %i g', async (currency, grams, words) => {
    const { report, products } = await imported([product({ weight: '1.250' })], { currency })
    expect(products.jug.variants[0].grams).toBe(grams)
    expect(report.warnings).toEqual([warning(words, [2])])
  })

  it('takes the unit of its header or its cell', async () => {
    const file = fileOf(product(size('S', { weight: '0.5' })), variant(size('L', { weight: '2 oz' })))
    const { db, report } = await shopWith(file.replace('"Weight"', 'weight (kg)'))
    expect(await columnOf(db, 'variants', 'grams')).toEqual([500, 57])
    expect(report.warnings).toEqual([])
  })
})

describe('Squarespace categories', () => {
  it('get readable names, and keep their slugs', async () => {
    const { db } = await imported([product({ categories: '/table-ware/milk-jugs, t-shirts, 3-4-years, Prints/Maps' })])
    const categories = await rowsOf(db, 'categories')
    expect(Object.fromEntries(categories.map(({ slug, name }) => [slug, name]))).toEqual({
      'table-ware': 'Table ware',
      'milk-jugs': 'Milk jugs',
      't-shirts': 'T-shirts',
      '3-4-years': '3-4 years',
      'prints-maps': 'Prints/Maps',
    })
    const bySlug = slug => categories.find(category => category.slug === slug)
    expect(bySlug('milk-jugs').parent_id).toBe(bySlug('table-ware').id)
  })
})

describe('a Squarespace address', () => {
  it.each([
    ['/shop/p/big-jug', 'big-jug'],
    ['shop/big-jug', 'big-jug'],
    ['https://pots.test/shop/p/caf%C3%A9/?ref=1', 'café'],
    ['blue/green-jug', 'blue-green-jug'],
    ['', 'jug'],
  ])('%j gives the slug %s', async (url, slug) => {
    expect(Object.keys((await imported([product({ url })])).products)).toEqual([slug])
  })

  it('stays with the older of two products that share it, in any order', async () => {
    const rows = [product({ id: 'b2', page: 'seconds', price: '9.00' }), product({ id: 'b1' })]
    const { db, report, products } = await imported(rows)
    expect(products).toMatchObject({
      'jug': { variants: [{ price: 2000 }] },
      'seconds-jug': { variants: [{ price: 900 }] },
    })
    expect(report.warnings).toEqual([warning('same address', [2])])
    expect(await importText(db, fileOf(...rows.toReversed()))).toMatchObject({ created: 0, updated: 0 })
  })

  it('does not join two products without ids on one page', async () => {
    const { products } = await imported([
      product(size('S')), variant(size('M')), product(size('XL')), variant(size('M', { sku: 'other' })),
    ])
    expect(Object.values(products).map(valuesOf)).toEqual([['S', 'M'], ['XL', 'M']])
  })
})

describe('the rows of a Squarespace product', () => {
  it.each([[{}], [{ id: 'c1' }], [{ url: '' }]])('may repeat its cells and be apart, with %j', async (cells) => {
    const { report, products } = await imported([
      product(size('S', cells)), product({ url: 'cup', title: 'Cup' }), product(size('L', cells)),
    ])
    expect(report).toMatchObject({ products: 2, warnings: [] })
    expect(valuesOf(products.jug)).toEqual(['S', 'L'])
  })

  it('may start with a row that is no variant, and end with one that adds a picture', async () => {
    const { products } = await imported([
      { url: 'jug', title: 'Jug', visible: 'Yes' }, variant(size('S')), { images: 'https://cdn.test/a.jpg' },
    ])
    expect(valuesOf(products.jug)).toEqual(['S'])
    expect(products.jug.images).toHaveLength(1)
  })

  it('may have their options in another order, or lack a value', async () => {
    const { report, products } = await imported([
      product(size('S', { name2: 'Glaze', value2: 'Ash' })),
      variant({ name1: 'Glaze', value1: 'Rust', name2: 'Size', value2: 'L' }),
      variant(size('M', { name2: 'Glaze' })),
    ])
    expect(valuesOf(products.jug)).toEqual(['S/Ash', 'L/Rust', 'M/-'])
    expect(report.warnings).toEqual([warning('"Glaze"', [4])])
  })

  it('are refused where sorting has put a variant below no product, or below another', async () => {
    const { report, products } = await imported([variant(size('S')), product({}), variant(size('L'))])
    expect(report.errors).toMatchObject([{ row: 2, column: 'Title' }, { row: 4, column: 'Option Name 1' }])
    expect(products).toEqual({})
  })

  it('keep a stored variant whose row is skipped', async () => {
    const { db } = await imported([product(size('S')), variant(size('L'))])
    const file = fileOf(product(size('S', { price: '21.00' })), variant(size('L', { price: 'ask' })))
    await importText(db, file, { skipBadRows: true })
    expect(await rowsOf(db, 'variants')).toMatchObject([{ price: 2100, removed: 0 }, { price: 2000, removed: 0 }])
  })

  it('are refused past the limit of variants', async () => {
    const sizes = Array.from({ length: 5000 }, (_, index) => variant(size(index)))
    const { report } = await imported([product(size('S')), ...sizes])
    expect(report.errors).toMatchObject([{ row: 2, message: expect.stringContaining('2,048 variants') }])
  })
})
