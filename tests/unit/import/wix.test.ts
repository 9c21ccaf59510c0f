import { describe, expect, it } from 'vitest'
import { normalizeHeader } from '#server/domain/import/columns'
import { WIX } from '#server/domain/import/wix/read'
import { catalogOf, categoriesOf, columnOf, importText, productsOf, rowsOf, shopWith, warning } from './files'

const HOST = 'https://static.wixstatic.com/media/'

/** A file with a column for each key that any row has. */
function csv(...rows) {
  const headers = [...new Set(rows.flatMap(Object.keys))]
  return [headers, ...rows.map(row => headers.map(header => row[header] ?? ''))]
    .map(cells => cells.map(cell => `"${String(cell).replaceAll('"', '""')}"`).join(',')).join('\n')
}

const product = cells => ({ handleId: 'product_a', fieldType: 'Product', name: 'Scarf', price: '20.0', ...cells })
const sized = cells => product({ productOptionName1: 'Size', productOptionDescription1: 'S;M', ...cells })
const variant = (choice, cells) =>
  ({ handleId: 'product_a', fieldType: 'Variant', productOptionDescription1: choice, ...cells })
const newer = (fieldType, cells) => ({ handle: 'Product_7', fieldType, ...cells })

async function variantsOf(db, ...columns) {
  return (await rowsOf(db, 'variants')).toSorted((a, b) => a.product_id - b.product_id || a.position - b.position)
    .map(row => columns.map(column => column === 'values' ? JSON.parse(row.option_values).join('/') : row[column]))
}

async function pricesIn(file, options) {
  return variantsOf((await shopWith(file, options)).db, 'price', 'compare_at_price')
}

describe('recognising a Wix file', () => {
  it.each([
    ['handleId,fieldType,name,price', true],
    ['Price,Name,HANDLEID', true],
    ['handle,fieldType,name,visible,plainDescription', true],
    ['name,price,productOptionName[1],productOptionChoices[1]', true],
    ['Title,Price,SKU,Quantity', false],
    ['Handle,Name,Price,Collection,Ribbon,Visible,Surcharge', false],
    ['URL handle,Title,Product image URL,Option1 name', false],
  ])('judges %s', (header, expected) => {
    expect(WIX.recognises(new Set(header.split(',').map(normalizeHeader)))).toBe(expected)
  })
})

describe('the classic Wix file', () => {
  it('takes a plain product without a warning, at an address made from its name', async () => {
    const { db, report } = await shopWith(csv(product({
      name: 'Wool scarf ', description: '<p>Warm.</p><p>&nbsp;</p>', collection: 'Hats, scarves;All Products;Gifts',
      sku: 'W-1', ribbon: '', visible: 'true', discountMode: 'PERCENT', discountValue: '0.0', inventory: '4',
      weight: '0.0', cost: '7.5', customTextCharLimit1: '500', brand: 'Fell',
    })))
    expect(report).toMatchObject({ warnings: [], errors: [] })
    expect(await productsOf(db)).toMatchObject({
      'wool-scarf': {
        title: 'Wool scarf', description_html: '<p>Warm.</p>', brand: 'Fell', status: 'active',
        categories: ['gifts', 'hats-scarves'],
        variants: [{ sku: 'W-1', price: 2000, compare_at_price: null, cost: 750, stock: 4 }],
      },
    })
  })

  it('hides a product that is not visible, or may not be', async () => {
    const { db, report } = await shopWith(csv(...['FALSE', '', 'soon'].map((visible, index) =>
      product({ handleId: index, name: `Scarf ${index}`, visible }))))
    expect(await columnOf(db, 'products', 'status')).toEqual(['draft', 'active', 'draft'])
    expect(report.warnings).toEqual([warning('taken as hidden', [4])])
  })

  it('ends the description with the info sections, whose titles stay text', async () => {
    const long = 'word '.repeat(2000).trim()
    const { db } = await shopWith(csv(product({
      description: 'Soft', additionalInfoTitle2: 'Returns', additionalInfoDescription2: long,
      additionalInfoTitle1: 'Wash <b> & dry', additionalInfoDescription1: '<p>Cold</p><script>alert(1)</script>',
    })))
    expect(await columnOf(db, 'products', 'description_html'))
      .toEqual([`<p>Soft</p><h2>Wash &lt;b&gt; &amp; dry</h2><p>Cold</p><h2>Returns</h2><p>${long}</p>`])
  })

  it('finds pictures on Wix\'s media host, and warns of videos', async () => {
    const sources = ['aa_1~mv2.jpg', 'wix:image://v1/aa_2~mv2.png/Red, worn.png#originWidth=9',
      'https://pictures.example/a,b.jpg', `aa11bb_${'0f'.repeat(16)}`, 'wix:video://v1/aa_3/clip']
    const { db, report } = await shopWith(csv(product({ productImageUrl: sources.join(';') })))
    expect(await columnOf(db, 'images', 'source')).toEqual([`${HOST}aa_1~mv2.jpg`, `${HOST}aa_2~mv2.png`, sources[2]])
    expect(report.warnings).toEqual([warning('Videos', [2])])
  })

  it.each([
    ['in_stock', null], ['TRUE', null], ['Unlimited', null], ['out_of_stock', 0], ['FALSE', 0],
  ])('reads the picture, and the stock %s, under the headers that a script gave them', async (InStock, stock) => {
    const { db, report } = await shopWith(csv(product({ Image: 'https://cdn.test/a.png', InStock })))
    expect(report.warnings).toEqual([])
    expect((await productsOf(db)).scarf)
      .toMatchObject({ images: [{ source: 'https://cdn.test/a.png' }], variants: [{ stock }] })
  })

  it('names the ribbon and the custom text as left out', async () => {
    const { report } = await shopWith(csv(product({ ribbon: 'New', customTextField1: 'Initials' })))
    expect(report.warnings).toEqual([warning('left out: "ribbon", "customTextField1".', [])])
  })

  it.each([
    ['USD', 'weight', '1.250', 567, 'as pounds'],
    ['EUR', 'weight', '1.250', 1250, 'as kilograms'],
    ['USD', 'weight (kg)', '2', 2000, undefined],
    ['USD', 'weight', '300 g', 300, undefined],
  ])('in %s reads %s %s as %i g', async (currency, header, weight, grams, words) => {
    const { db, report } = await shopWith(csv(product({ [header]: weight })), { currency })
    expect(await columnOf(db, 'variants', 'grams')).toEqual([grams])
    expect(report.warnings).toEqual(words ? [warning(words, [2])] : [])
  })
})

describe('Wix prices', () => {
  it.each([
    ['14.5', 'PERCENT', '15.0', [1233, 1450]],
    ['3000000', 'PERCENT', '33.333333333', [200_000_000, 300_000_000]],
    ['1.25E7', 'AMOUNT', '1.0E7', [250_000_000, 1_250_000_000]],
    ['2000000.125', 'PERCENT', '0.0', [200_000_013, null]],
    ['20', '', '10%', [1800, 2000]],
    ['14.99', 'amount', '4.99', [1000, 1499]],
    ['20', 'AMOUNT', '0.0', [2000, null]],
    ['20', 'AMOUNT', '25', [null, null]],
    ['20', 'PERCENT', '120', [null, null]],
    ['20', 'PERCENT', '-5', [null, null]],
    ['', 'PERCENT', '10', [null, null]],
  ])('sells %s less %s %s at %j', async (price, discountMode, discountValue, expected) => {
    expect(await pricesIn(csv(product({ price, discountMode, discountValue })))).toEqual([expected])
  })

  it('takes the discount off the price with its surcharge, which may be negative', async () => {
    expect(await pricesIn(csv(sized({ discountMode: 'PERCENT', discountValue: '10' }),
      variant('S', { surcharge: '-2.5000000000000018' }), variant('M', { surcharge: '5.0' }))))
      .toEqual([[1575, 1750], [2250, 2500]])
  })

  it('reads a surcharge of ten million or more, below zero too', async () => {
    expect(await pricesIn(csv(sized({ price: '2.5E7' }), variant('S', { surcharge: '-1.0E7' }),
      variant('M', { surcharge: '1.2E7' })), { currency: 'VND' })).toEqual([[15_000_000, null], [37_000_000, null]])
  })

  it.each(['9.0E9', '-1.0E7', '90000000.125'])('refuses the cost %s', async (cost) => {
    expect((await shopWith(csv(product({ cost })))).report.errors).toMatchObject([{ row: 2, column: 'cost' }])
  })

  it('refuses a discount of no known kind once, and not for each variant', async () => {
    const { report } = await shopWith(csv(sized({ discountMode: '', discountValue: '5' }), variant('S'), variant('M')))
    expect(report.errors).toMatchObject([{ row: 2, column: 'discountMode' }])
  })

  it('rounds a fraction of a cent with a warning, but not a price in another currency', async () => {
    const { db, report } = await shopWith(csv(product({ price: '1.005', cost: '0.816' })))
    expect(await variantsOf(db, 'price', 'cost')).toEqual([[101, 82]])
    expect(report.warnings).toEqual([warning('was rounded', [2])])
    const inYen = await shopWith(csv(product({ price: '14.5' })), { currency: 'JPY' })
    expect(inYen.report.errors).toMatchObject([{ row: 2, column: 'price' }])
  })
})

describe('Wix variants', () => {
  it('puts them in the order of the choices, wherever their rows are', async () => {
    const { db } = await shopWith(csv(
      variant('L', { inventory: 'OutOfStock', sku: 'L', weight: '2' }),
      sized({ productOptionDescription1: 'S;M;L', inventory: '0', weight: '1', sku: 'P' }),
      product({ handleId: 'product_b', name: 'Hat', inventory: '-2' }),
      variant('m', { inventory: 'InStock', visible: 'false' }),
      variant('S', { inventory: '3' }),
    ), { currency: 'EUR' })
    expect(await variantsOf(db, 'values', 'price', 'stock', 'sku', 'grams')).toEqual([
      ['S', 2000, 3, 'P', 1000], ['M', null, null, 'P', 1000], ['L', 2000, 0, 'L', 2000], ['', 2000, 0, '', 0],
    ])
  })

  it('keeps only a colour\'s name, and tells two colours of one name apart', async () => {
    const { db, report } = await shopWith(csv(
      sized({ productOptionType1: 'COLOR', productOptionDescription1: 'black:Ink;rgb(0, 0, 9):Blue;#0000ff:Blue' }),
      variant('#0000ff:Blue', { sku: 'C' }), variant('rgb(0,0,9):Blue', { sku: 'B' }), variant('Ink', { sku: 'A' }),
    ))
    expect(await variantsOf(db, 'values', 'sku')).toEqual([['Ink', 'A'], ['Blue', 'B'], ['Blue (2)', 'C']])
    expect(report.warnings).toEqual([warning('same name', [2])])
  })

  it('makes every combination where there are no variant rows, and divides the count', async () => {
    const { db, report } = await shopWith(csv(
      sized({ productOptionName3: 'Ratio', productOptionDescription3: '1:2;2:3, wide', inventory: '6' })))
    expect(await variantsOf(db, 'values', 'stock'))
      .toEqual([['S/1:2', 2], ['S/2:3, wide', 2], ['M/1:2', 1], ['M/2:3, wide', 1]])
    expect(report.warnings).toEqual([warning('divided', [2])])
  })

  it('gives a variant without a count only what the others leave', async () => {
    const { db } = await shopWith(csv(sized({ inventory: '10' }), variant('S', { inventory: '7' }), variant('M')))
    expect(await variantsOf(db, 'stock')).toEqual([[7], [3]])
  })

  it('does not sell a combination that has no row', async () => {
    const { db, report } = await shopWith(csv(sized(), variant('M')))
    expect(await variantsOf(db, 'values')).toEqual([['M']])
    expect(report.warnings).toEqual([warning('have no row', [2])])
  })

  it.each([
    [Array.from({ length: 100 }, (_, index) => index).join(';'), 'up to 2,048 variants'],
    [`${'a'.repeat(1000)};b`, 'up to 2,400 bytes'],
  ])('refuses too many or too long choices before it combines them', async (choices, words) => {
    const options = [1, 2, 3, 4, 5, 6].flatMap(number =>
      [[`productOptionName${number}`, `Option ${number}`], [`productOptionDescription${number}`, choices]])
    const { report } = await shopWith(csv(product(Object.fromEntries(options))))
    expect(report.errors).toMatchObject([{ row: 2, message: expect.stringContaining(words) }])
  })

  it('names each row that belongs nowhere, and writes nothing', async () => {
    const { db, report } = await shopWith(csv(sized(), variant('S', { handleId: 'other' }),
      variant('S', { fieldType: 'Bundle' }), variant(''), sized({ price: '30' })))
    expect(report.errors.map(({ row, column }) => [row, column]))
      .toEqual([[3, 'handleId'], [4, 'fieldType'], [5, 'productOptionDescription1'], [6, 'handleId']])
    expect(await rowsOf(db, 'products')).toEqual([])
  })

  it('keeps a stored variant whose row is skipped', async () => {
    const { db } = await shopWith(csv(sized(), variant('S'), variant('M', { surcharge: '1' })))
    await importText(db, csv(sized({ price: '30' }), variant('S'), variant('M', { surcharge: 'x' })),
      { skipBadRows: true })
    expect(await variantsOf(db, 'price', 'removed')).toEqual([[3000, 0], [2100, 0]])
  })
})

describe('the newer Wix file', () => {
  const names = { productOptionName1: 'Glaze', productOptionType1: 'SWATCH_CHOICES', productOptionName2: 'Size' }
  const file = csv(
    newer('PRODUCT', {
      name: 'Jug', visible: 'TRUE', plainDescription: '<p>Thrown.</p>', categorySlugs: 'all-products;gifts;table-ware ',
      primaryCategorySlug: 'table-ware', ...names, productOptionChoices1: '#FFFFFF:Milk;#000000:Coal',
      productOptionChoices2: 'Tall',
    }),
    newer('VARIANT', {
      productOptionName1: 'Size', productOptionChoices1: 'Tall', productOptionName2: 'Glaze',
      productOptionChoices2: 'Coal', price: '32', strikethroughPrice: '30', inventory: 'OUT_OF_STOCK',
      preOrderEnabled: 'true',
    }),
    newer('VARIANT', {
      ...names, productOptionChoices1: 'Milk', productOptionChoices2: 'Tall', price: '30', strikethroughPrice: '35',
      inventory: 'IN_STOCK', barcode: '036000291452', totalUnits: '750', totalUnitsMeasurement: 'ML', baseUnit: '100',
    }),
    newer('MEDIA', { media: 'bb_1~mv2.webp', mediaAltText: 'From the side' }),
    newer('MEDIA', { media: `${HOST}bb_2~mv2.jpg` }),
  )

  it('reads its PRODUCT, VARIANT and MEDIA rows', async () => {
    const { db, report } = await shopWith(file)
    expect(report).toMatchObject({ warnings: [], errors: [] })
    expect((await productsOf(db)).jug).toMatchObject({
      description_html: '<p>Thrown.</p>', option_names: '["Glaze","Size"]', categories: ['gifts', 'table-ware'],
      images: [{ source: `${HOST}bb_1~mv2.webp`, alt: 'From the side' }, { source: `${HOST}bb_2~mv2.jpg`, alt: '' }],
    })
    expect(await categoriesOf(db)).toContain('Table ware')
    expect(await variantsOf(db, 'values', 'price', 'compare_at_price', 'stock', 'backorder', 'barcode', 'contents'))
      .toEqual([['Milk/Tall', 3000, 3500, null, 0, '036000291452', '750 ml'], ['Coal/Tall', 3200, null, 0, 1, '', '']])
  })

  it('changes nothing the second time', async () => {
    const { db } = await shopWith(file)
    expect(await importText(db, file)).toMatchObject({ created: 0, updated: 0, errors: [] })
  })

  it('names modifiers as left out', async () => {
    const { report } = await shopWith(csv(newer('PRODUCT',
      { name: 'Cap', price: '9', modifierName1: 'Badge', modifierType1: 'TEXT_CHOICES', modifierDescription1: 'A;B' })))
    expect(report.warnings).toEqual([warning('left out: "modifierName1", "modifierDescription1".', [])])
  })
})

describe('importing a Wix file again', () => {
  const twins = [product({ sku: 'A' }), product({ handleId: 'product_b', sku: 'B', price: '25' })]

  it('keeps two products of one name apart, by their SKUs or else their order', async () => {
    const withoutSkus = twins.map(twin => ({ ...twin, sku: '' }))
    for (const [first, second] of [[twins, twins.toReversed()], [withoutSkus, withoutSkus]]) {
      const { db } = await shopWith(csv(...first))
      const before = await catalogOf(db)
      await importText(db, csv(...second))
      expect(before.products).toHaveLength(2)
      expect(await catalogOf(db)).toEqual(before)
    }
  })

  it('does not let a reused SKU rename another product', async () => {
    const { db } = await shopWith(csv(product({ sku: 'Shelf 4' })))
    await importText(db, csv(product({ handleId: 'product_b', name: 'Hat', sku: 'Shelf 4' })))
    expect(await columnOf(db, 'products', 'title')).toEqual(['Scarf', 'Hat'])
  })

  it('changes nothing that the file has no column for', async () => {
    const { db } = await shopWith(csv(product({
      description: 'Soft', productImageUrl: 'aa_1~mv2.jpg', collection: 'Gifts', visible: 'false', inventory: '4',
      discountMode: 'AMOUNT', discountValue: '5', weight: '1', cost: '3', sku: 'A', brand: 'Fell',
    })))
    const before = await catalogOf(db)
    expect(await importText(db, csv(product()))).toMatchObject({ errors: [] })
    expect(await catalogOf(db)).toEqual(before)
  })

  it('takes a repeated product once, and a reused handle with another name as another product', async () => {
    const { db } = await shopWith(csv(product(), product(), sized({ name: 'Hat' }), variant('S'), variant('M')))
    expect(await variantsOf(db, 'values')).toEqual([[''], ['S'], ['M']])
  })
})
