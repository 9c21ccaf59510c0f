import iconv from 'iconv-lite'
import { expect, it } from 'vitest'
import { normalizeHeader } from '#server/domain/import/columns'
import { SQUARE } from '#server/domain/import/square/read'
import { catalogOf, columnOf, importText, productsOf, shopWith, warning } from './files'

/** A file with a column for each key that any row has. Rows get their own tokens. */
function fileOf(...given) {
  const rows = given.map((row, index) =>
    ({ 'Token': `K${index}`, 'Item Name': 'Soap', 'Variation Name': 'Regular', 'Price': '4.00', ...row }))
  const headers = [...new Set(rows.flatMap(Object.keys))]
  return [headers, ...rows.map(row => headers.map(header => row[header] ?? ''))]
    .map(cells => `${cells.map(cell => `"${cell.replaceAll('"', '""')}"`).join(',')}\n`).join('')
}

const VISIBILITY = 'Square Online Item Visibility'
const HEADER = 'Reference Handle,Token,Item Name,Customer-facing Name,Variation Name,SKU,Description,Categories,'
  + `Reporting Category,SEO Title,Permalink,GTIN,${VISIBILITY},Item Type,Weight (lb),Price,Online Sale Price,Archived,`
  + 'Sellable,Stockable,Default Unit Cost,Current Quantity Pier 4,New Quantity Pier 4,Stock Alert Enabled Pier 4\n'
const BAR = '#soap-bar,K1,SOAP OAT,Oat soap,Bar,S-1,Mild,Bath,Bath,Soap,oat_soap,4006381333931,visible,Physical good,'
  + '0.250,6.50,,N,,,2.10,9,,N\n'
const BLOCK = '#soap-block,K2,SOAP OAT,,Block,S-2,,Bath,Bath,,,,visible,Physical good,2,30.00,24.00,N,,,,-1,,N\n'
const CLASS = '#class-,K3,Soap class,,Regular,,,,,,,,visible,Event,,45.00,,N,,,,,,\n'
const FILE = HEADER + BAR + BLOCK + CLASS
const INSTRUCTIONS = ',,,\nInstructions,,,\n"Each row needs an item name, and a price.",,,\n'
  + 'Optional,Made for you,Sample item,Sample name,Small,A1,Sample text\n'

it.each([
  ['as Square writes it', FILE],
  ['below rows of instructions', INSTRUCTIONS + FILE],
  ['with an item’s rows apart', HEADER + BAR + CLASS + BLOCK],
  ['in UTF-16, with tabs and small letters', iconv.encode((HEADER.toLowerCase() + BAR + BLOCK + CLASS)
    .replaceAll(',', '\t'), 'utf-16')],
])('reads an item library %s', async (_form, file) => {
  const { db, report } = await shopWith(file)
  expect(report).toEqual({ products: 2, variants: 3, created: 2, updated: 0, warnings: [], errors: [] })
  expect(await productsOf(db)).toMatchObject({
    'oat_soap': {
      title: 'Oat soap',
      description_html: '<p>Mild</p>',
      seo_title: 'Soap',
      status: 'active',
      categories: ['bath'],
      option_names: '["Variation"]',
      variants: [
        { option_values: '["Bar"]', sku: 'S-1', barcode: '4006381333931', price: 650, cost: 210, stock: 9, grams: 113 },
        { option_values: '["Block"]', price: 2400, compare_at_price: 3000, stock: -1, requires_shipping: 1 },
      ],
    },
    'soap-class': { option_names: '[]', variants: [{ price: 4500, stock: null, requires_shipping: 0 }] },
  })
})

it.each([
  ['Token,Item Name,Description,Category,SKU,Variation Name,Price', true],
  [`Item Name,${VISIBILITY},Price`, true],
  ['Item Name,Variation Name,Price,New Quantity Stall', true],
  ['Item Name,Variation Name,SKU,Price,Quantity', false],
  ['Item Name,Price,Current Quantity', false],
  ['Date,Item,Price Point Name,SKU,Gross Sales,Token', false],
])('knows whether %s is Square’s header', (header, isSquare) => {
  expect(SQUARE.recognises(new Set(header.split(',').map(normalizeHeader)))).toBe(isSquare)
})

it('reads the oldest file, which has all of an item’s variations in one row', async () => {
  const { db, report } = await shopWith('Item ID,Name,Category,Variant 1 - Name,Variant 1 - Price,Variant 1 - SKU,'
    + 'Variant 2 - Name,Variant 2 - Price,Variant 2 - SKU\n,Cocoa,Hot,Cup,3,C1,Jug,8,C2\n,Bun,Food,Regular,2,,,,\n')
  expect(report.warnings).toEqual([])
  expect(await productsOf(db)).toMatchObject({
    cocoa: { variants: [{ option_values: '["Cup"]', price: 300 }, { option_values: '["Jug"]', sku: 'C2' }] },
    bun: { variants: [{ option_values: '[]', price: 200 }] },
  })
})

it('changes nothing the second time, and then only what a shorter file has', async () => {
  const twins = fileOf({ Price: '1.00' }, { Price: '2.00' }, { Permalink: 'soap', Price: '3.00' })
  const { db } = await shopWith(FILE)
  await importText(db, twins)
  const before = await catalogOf(db)
  for (const file of [FILE, twins]) expect(await importText(db, file)).toMatchObject({ created: 0, updated: 0 })
  await importText(db, 'Token,Item Name,Price\nK3,Soap class,50\n')
  Object.assign(before.variants[2], { price: 5000, offered_price: 5000 })
  expect((await catalogOf(db)).variants).toEqual(before.variants)
})

it.each([
  [{ [VISIBILITY]: 'VISIBLE' }, 'active', []],
  [{ Archived: 'N' }, 'active', []],
  [{ [VISIBILITY]: 'visible', Archived: 'Y' }, 'archived', []],
  [{ [VISIBILITY]: 'hidden' }, 'draft', [warning('did not show online', [2])]],
  [{ [VISIBILITY]: 'unavailable' }, 'draft', [warning('did not show online', [2])]],
  [{ [VISIBILITY]: '' }, 'draft', [warning('does not say', [2])]],
  [{ [VISIBILITY]: 'visible', Sellable: 'N' }, 'draft', [warning('did not show online', [2])]],
  [{ 'Enabled Pier': 'N', 'Enabled Van': 'N' }, 'draft', [warning('did not show online', [2])]],
])('takes an item with %j as %s', async (row, status, warnings) => {
  const { db, report } = await shopWith(fileOf(row))
  expect(report.warnings).toEqual(warnings)
  expect((await productsOf(db)).soap).toMatchObject({ status, variants: [{ price: 400 }] })
})

it('does not sell a variation that is only stocked', async () => {
  const { db, report } = await shopWith(fileOf({ Sellable: 'Y' }, { 'Variation Name': 'Case', 'Sellable': 'N' }))
  expect(report.warnings).toContainEqual(warning('switched off', [3]))
  expect(await columnOf(db, 'variants', 'price')).toEqual([400, null])
})

it.each([
  [{ Price: 'Variable' }, null, 'not for sale'],
  [{ 'Price': 'variable', 'Online Sale Price': '2.00' }, null, 'not for sale'],
  [{ 'Price': '', 'Price Pier': '5.00', 'Price Van': '5.00' }, 500, 'only at its locations'],
  [{ 'Price': '', 'Price Pier': '5.00', 'Price Van': '6.00' }, null, 'single locations'],
  [{ 'Price Pier': '5.00' }, 400, 'single locations'],
  [{ 'Online Sale Price': '9.00' }, 400, 'above the price'],
  [{ 'Online Sale Price': '0.00', 'Unit and Precision': 'Pound (.01)' }, 400, 'whole units'],
])('gives %j the price %s, with a warning', async (row, price, words) => {
  const { db, report } = await shopWith(fileOf(row))
  expect(report.warnings).toContainEqual(warning(words, [2]))
  expect((await productsOf(db)).soap.variants).toMatchObject([{ price, compare_at_price: null }])
})

it.each([
  [{ 'Current Quantity Pier': '3', 'Current Quantity Van': '4', 'Current Quantity Loft': '' }, 7],
  [{ 'Current Quantity Pier': '3', 'New Quantity Pier': '10', 'Current Quantity Van': '4' }, 14],
  [{ 'Current Quantity Pier': '3', 'New Quantity Pier': 'No' }, null],
  [{ 'Enabled Pier': 'Y', 'Current Quantity Pier': '3', 'Enabled Van': 'N', 'Current Quantity Van': '4' }, 3],
  [{ 'Current Quantity Pier': '2.75', 'Current Quantity Van': '1.5' }, 4],
  [{ 'New Quantity': '0' }, 0],
])('counts %j as %s', async (row, stock) => {
  expect(await columnOf((await shopWith(fileOf(row))).db, 'variants', 'stock')).toEqual([stock])
})

it('leaves the stock alone where only a new quantity is asked for, and none is given', async () => {
  const { db } = await shopWith(fileOf({ 'New Quantity Pier': '5' }))
  await importText(db, fileOf({ 'New Quantity Pier': '' }))
  expect(await columnOf(db, 'variants', 'stock')).toEqual([5])
})

it.each([
  [{ Categories: 'Bath (QQQQ2222RRRR3333SSSS4444) > Soap (solid), A\\, B' }, ['A, B', 'Bath', 'Soap (solid)']],
  [{ Category: 'Odds, ends' }, ['Odds, ends']],
  [{ 'Categories': 'Bath', 'Reporting Category': 'Taxed goods' }, ['Bath']],
  [{ 'Categories': '', 'Reporting Category': 'Bath' }, ['Bath']],
  [{ 'Reporting Category': 'Bath', 'Additional Categories': 'Gifts, New' }, ['Bath', 'Gifts', 'New']],
])('finds the categories in %j', async (row, names) => {
  expect((await columnOf((await shopWith(fileOf(row))).db, 'categories', 'name')).sort()).toEqual(names)
})

const sized = (name, size, scent) => ({
  'Variation Name': name,
  'Option Name 1': 'Size',
  'Option Value 1': size,
  'Option Name 2': 'Scent',
  'Option Value 2': scent,
})
const named = (name, cells) => ({ 'Variation Name': name, ...cells })

async function valuesOf(db) {
  return Object.values(await productsOf(db))
    .map(product => product.variants.map(variant => JSON.parse(variant.option_values).join('/')))
}

it.each([
  ['option sets', [sized('S, Oat', 'S', 'Oat'), sized('L, Oat', 'L', 'Oat')], [['S/Oat', 'L/Oat']]],
  ['a missing option value', [sized('Mini', 'S', 'Oat'), sized('Maxi', 'L', '')], [['Mini', 'Maxi']]],
  ['repeated option values', [sized('Boxed', 'S', 'Oat'), sized('Loose', 'S', 'Oat')], [['Boxed', 'Loose']]],
  ['one variation with a name', [named('100 g')], [['100 g']]],
  ['one variation named as its item', [named('soap')], [['']]],
  ['a blank name beside another', [named(''), named('Large')], [['Regular', 'Large']]],
  ['two items of one name', [named('S'), named('L'), named('S'), named('M')], [['S', 'L'], ['S', 'M']]],
  ['an archived item of the same name', [named('S', { Archived: 'Y' }), named('M', { Archived: 'N' }),
    named('L', { Archived: 'Y' })], [['S', 'L'], ['M']]],
  ['items that only their first rows tell apart', [named('S', { 'Contains Alcohol': 'N' }), named('M'),
    named('L', { 'Contains Alcohol': 'N' })], [['S', 'M'], ['L']]],
  ['one item’s variations of one name', [named('S', { 'Contains Alcohol': 'N' }), named('S')], [['S', 'S (2)']]],
  ['a row that is there twice', [named('S', { Token: 'K' }), named('S', { Token: 'K' })], [['S']]],
])('makes the right variants from %s', async (_case, rows, values) => {
  const { db, report } = await shopWith(fileOf(...rows))
  expect(report.errors).toEqual([])
  expect(await valuesOf(db)).toEqual(values)
})

const generated = (name, digit) => `#${name}${'00000000-0000-0000-0000-000000000000'.replaceAll('0', digit)}`

it.each([
  [[generated('cut-shape', 'a'), 'Oval', generated('scent', 'a'), 'Oat'], ['Cut shape', 'Scent'], ['Oval', 'Oat']],
  [[generated('title', '1'), 'Default Title', '', ''], [], []],
  [[generated('scent', '1'), 'Fig', generated('scent', '2'), 'Oat'], ['Variation'], ['Fig, Oat']],
  [['#1 choice', 'Fig', '', ''], ['#1 choice'], ['Fig']],
])('gives shoppers readable options for the sets %j', async ([name1, value1, name2, value2], names, values) => {
  const { db } = await shopWith(fileOf(
    { ...sized('', value1, value2), 'Option Name 1': name1, 'Option Name 2': name2 }))
  expect((await productsOf(db)).soap)
    .toMatchObject({ option_names: JSON.stringify(names), variants: [{ option_values: JSON.stringify(values) }] })
})

it('rounds a fraction of a cent, with a warning', async () => {
  const { db, report } = await shopWith(fileOf(
    { 'Price': '4.1667', 'Online Sale Price': '3.3333', 'Default Unit Cost': '0.125' }))
  expect(report.warnings).toEqual([warning('was rounded', [2])])
  expect((await productsOf(db)).soap.variants).toMatchObject([{ price: 333, compare_at_price: 417, cost: 13 }])
})

it('takes the address from a permalink, and never gives one address to two items', async () => {
  const { db, report } = await shopWith(fileOf(
    { Permalink: 'https://soaps.example/product/oat-soap/12?cs=true' },
    { 'Item Name': 'Rose soap', 'Permalink': '/oat-soap' },
  ))
  expect(report.warnings).toEqual([warning('permalink', [3])])
  expect(await columnOf(db, 'products', 'slug')).toEqual(['oat-soap', 'rose-soap'])
})

it('names what it cannot take, and keeps suppliers and scripts from shoppers', async () => {
  const { db, report } = await shopWith(fileOf(
    {
      'Description': '<p>Mild</p><script>steal()</script>',
      'Default Vendor Name': 'Bulk Soap Ltd',
      'Modifier Set - Wrapping': 'Y',
      'Modifier Set - Milk': 'N',
      'Tax - State (6%)': 'Y',
    },
    { 'Item Name': 'Bread', 'Tax - State (6%)': 'N' },
  ))
  expect(report.warnings).toEqual([
    warning('left out: "Default Vendor Name", "Modifier Set - Wrapping".', []),
    warning('tax rates', []),
    warning('scripts', [2]),
    warning('no tax', [3]),
  ])
  expect(await productsOf(db)).toMatchObject({
    soap: { brand: '', description_html: '<p>Mild</p>', variants: [{ taxable: 1 }] },
    bread: { variants: [{ taxable: 0 }] },
  })
})

it('names a bad row, and keeps its variant when bad rows are skipped', async () => {
  const { db } = await shopWith(FILE)
  const bad = HEADER + BAR.replace('6.50', '7.00') + BLOCK.replace('30.00', 'ask') + CLASS.replace('Soap class', '')
  expect((await importText(db, bad)).errors).toEqual([
    { row: 3, column: 'Price', message: '"ask" is not a number.' },
    { row: 4, column: 'Item Name', message: expect.stringContaining('needs a title') },
  ])
  await importText(db, bad, { skipBadRows: true })
  expect((await productsOf(db)).oat_soap.variants).toMatchObject([{ price: 700 }, { price: 2400 }])
})

it('refuses 50,000 variations of one item', async () => {
  const rows = Array.from({ length: 50_000 }, (_, index) => `K${index},Soap,${index},4\n`)
  const { report } = await shopWith(`Token,Item Name,Variation Name,Price\n${rows.join('')}`)
  expect(report.errors).toEqual([{ row: 2, message: expect.stringContaining('up to 2,048 variants') }])
})
