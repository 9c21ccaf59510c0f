import { readFileSync } from 'node:fs'
import { text } from 'node:stream/consumers'
import { describe, expect, it } from 'vitest'
import { savePage } from '#layers/admin/server/domain/pages'
import { findAdminProduct } from '#layers/admin/server/domain/products/find'
import { exportProducts } from '#server/domain/export/products'
import { splitImages } from '#server/domain/import/cells'
import {
  MAX_CATEGORIES, MAX_DESCRIPTION_LENGTH, MAX_IMAGES, MAX_LINE_LENGTH, MAX_PRODUCT_BYTES, MAX_TEXT_LENGTH, MAX_VARIANTS,
} from '#shared/product-limits'
import { emptyShop } from '../../support/shop'
import { edit, save, shopWithShirt } from '../admin/editing'
import { columnOf, importText, rowsOf, shopWith, warning } from './files'

const LIMITS_IN_DOCS = /## Limits[^#]+/.exec(readFileSync('docs/catalog.md', 'utf8'))[0]
const many = (count, itemOf, between = '\n') => Array.from({ length: count }, (_, n) => itemOf(n)).join(between)
const list = (count, itemOf = n => `n${n}`) => `"${many(count, itemOf, ',')}"`
const WOO = 'Type,SKU,Name,Regular price,Parent,Attribute 1 name,Attribute 1 value(s),'
  + 'Attribute 2 name,Attribute 2 value(s)\n'
const openToAny = (sku, values, variations = 1) => `variable,${sku},Mug,,,A,${list(values)},B,${list(values)}\n`
  + many(variations, () => `variation,,,5,${sku},A,,B,`)
const sizes = count => `Title,Size,Price\n${many(count, n => `Mug,${n},5`)}`

async function expectRefusal(file, limit) {
  const { db, report } = await shopWith(file)
  expect(report.errors).toMatchObject([{ message: expect.stringContaining(` ${limit} `) }])
  expect(LIMITS_IN_DOCS).toContain(` ${limit} `)
  expect(await rowsOf(db, 'products')).toEqual([])
}

describe.each([
  ['Shopify', 'Handle,Title,Variant Price', 'mug,Mug,5'],
  ['WooCommerce', 'Type,Name,Regular price', 'simple,Mug,5'],
  ['a sheet', 'Title,Price', 'Mug,5'],
])('a file from %s', (_format, header, row) => {
  it.each([
    ['nested tags', 'Description', () => `${'<b>'.repeat(3000)}Hi`, '500'],
    ['a long description', 'Description', () => 'a'.repeat(MAX_DESCRIPTION_LENGTH + 1), '1,000,000'],
    ['a description that grows as HTML', 'Description', () => '&'.repeat(MAX_DESCRIPTION_LENGTH / 5), '1,000,000'],
    ['a long SKU', 'SKU', () => 'a'.repeat(MAX_LINE_LENGTH + 1), '5,000'],
    ['a deep path', 'Categories', () => many(20_000, n => n, '>'), '20'],
    ['a long category name', 'Categories', () => 'a'.repeat(201), '200'],
    ['many categories', 'Categories', () => list(MAX_CATEGORIES + 1), '500'],
    ['tags that grow in the form', 'Tags', () => list(15_000), '100,000'],
    ['many columns', list(200_000).slice(1, -1), () => '', '2,000'],
  ])('is refused for %s, by a documented limit', async (_cause, column, cellOf, limit) => {
    await expectRefusal(`${header},${column}\n${row},${cellOf()}\n`, limit)
  })
})

it.each([
  ['many rows', () => `Title,Price\n${'A,1\n'.repeat(500_000)}`, '500,000'],
  ['short rows under a wide header', () => `Title,Price${','.repeat(1000)}\n${'A,1\n'.repeat(50_000)}`, '50,000,000'],
  ['a header too wide to be found', () => `${many(200_000, n => n, ';')};Title;Price\n`, '2,000'],
  ['a huge cell that is not read', () => `Title,Price,Note\nA,1,"${'a\n'.repeat(5_000_001)}"`, '10,000,000'],
  ['a long option name', () => `Title,Price,Size${'.'.repeat(500)}\nA,1,S`, '500'],
  ['a pile of accents', () => `Title,Price\nA${'\u0301\u0316'.repeat(60)},1`, '100'],
  ['one variant too many', () => sizes(MAX_VARIANTS + 1), '2,048'],
  [
    'many variants in Shopify',
    () => `Handle,Title,Option1 Name,Option1 Value\n${many(5000, n => `mug,Mug,Size,${n}`)}`,
    '2,048',
  ],
  ['many variations', () => `${WOO}variable,M,Mug,,,A,,,\n${many(5000, n => `variation,,,5,M,A,${n},,`)}`, '2,048'],
  ['"any" variations that multiply in one product', () => WOO + openToAny('M', 45, 5), '2,048'],
  ['"any" variations that multiply in the file', () => WOO + many(100, n => openToAny(`M${n}`, 45)), '200,000'],
  ['many images', () => `Handle,Title,Image Src\n${many(MAX_IMAGES + 1, n => `mug,Mug,${n}.jpg`)}`, '500'],
  ['a long image address', () => `Title,Price,Image\nA,1,${'a'.repeat(MAX_LINE_LENGTH + 1)}`, '5,000'],
  ['many options', () => `Title,Price,${many(51, n => `Option ${n}`, ',')}\nA,1${',x'.repeat(51)}`, '50'],
  ['long option values', () => `Title,Price,Size\nA,1,${'é'.repeat(1200)}`, '2,400'],
  [
    'many new categories',
    () => `Title,Price,Categories\n${many(41, p => `P${p},1,${list(500, n => `${p}x${n}`)}`)}`,
    '20,000',
  ],
  ['a product too large to send', () => `Title,Price,Size,SKU\n${many(900, n => `A,1,${n},${'a'.repeat(5000)}`)}`, '4'],
])('refuses %s, by a documented limit', async (_cause, fileOf, limit) => {
  await expectRefusal(fileOf(), limit)
})

it('refuses two options of one name, which the back office could not save', async () => {
  expect((await shopWith('Title,Price,Size,Size\nA,1,S,M\n')).report.errors)
    .toEqual([{ row: 2, message: expect.stringContaining('same name') }])
})

it('counts neither the blank rows and columns that a spreadsheet saves, nor what is inside a cell', async () => {
  const wide = `Title,Price,Description${','.repeat(16_000)}\n12" pan,5,"${'a,""\n'.repeat(3000)}"\n`
  for (const file of [wide, `Title,Price\nMug,5\n${',\r\n'.repeat(1_000_000)}`]) {
    expect((await shopWith(file)).report).toMatchObject({ products: 1, errors: [] })
  }
})

it('takes a description that is long only by a pasted picture', async () => {
  const picture = `<img src='data:image/png;base64,${'A'.repeat(2_000_000)}'>`
  const { db } = await shopWith(`Title,Price,Description\nMug,5,"Tall${picture}"\n`)
  expect(await columnOf(db, 'products', 'description_html')).toEqual(['<p>Tall</p>'])
})

it('composes accents all through a long file', async () => {
  const { db } = await shopWith(`Title,Price,Description\nMug,5,${'ế한𠮷'.repeat(50_000).normalize('NFD')}\n`)
  expect(await columnOf(db, 'products', 'description_html')).toEqual([`<p>${'ế한𠮷'.repeat(50_000)}</p>`])
})

it('splits a list of addresses at its gaps, however long they are', () => {
  const gap = ' '.repeat(500_000)
  expect(splitImages(`http://a/1,2.jpg,http://a/b c.jpg${gap}| 3.jpg\n4${gap}.jpg`))
    .toEqual(['http://a/1,2.jpg', 'http://a/b c.jpg', '3.jpg', `4${gap}.jpg`])
})

it('keeps the variant of a row that is skipped for a long cell', async () => {
  const { db } = await shopWith('Title,Size,Price,SKU\nMug,S,5,\nMug,L,6,\n')
  const file = `Title,Size,Price,SKU\nMug,S,7,\nMug,L,8,${'a'.repeat(6000)}\n`
  const report = await importText(db, file, { skipBadRows: true })
  expect(report.warnings).toEqual([warning('Skipped. SKU', [3])])
  expect(await rowsOf(db, 'variants')).toMatchObject([{ price: 700 }, { price: 600, removed: 0 }])
})

it('saves in the back office an imported product that is at every limit', async () => {
  const line = 'a'.repeat(MAX_LINE_LENGTH)
  const description = `<p>${'語'.repeat(MAX_DESCRIPTION_LENGTH - 7)}</p>`
  const first = [line, line, description, 'a'.repeat(MAX_TEXT_LENGTH), list(MAX_CATEGORIES), line]
  const rows = many(MAX_VARIANTS, n => `mug,${first.map(cell => n ? '' : cell)},Size,${n},5,${n % MAX_IMAGES}.jpg`)
  const header = 'Handle,Title,Vendor,Body (HTML),Tags,Categories,SKU,Option1 Name,Option1 Value,Price,Image Src\n'
  const { db, report } = await shopWith(header + rows)
  expect(report).toMatchObject({ variants: MAX_VARIANTS, errors: [] })

  const saved = await edit(db, (await columnOf(db, 'products', 'id'))[0], () => ({ status: 'draft' }))
  expect([saved.variants.length, saved.images.length, saved.categoryIds.length])
    .toEqual([MAX_VARIANTS, MAX_IMAGES, MAX_CATEGORIES])
  expect(Buffer.byteLength(JSON.stringify(saved))).toBeLessThan(MAX_PRODUCT_BYTES)
})

it('takes no product that is larger than the back office can send', async () => {
  const db = await emptyShop()
  const fileOf = length =>
    `Title,Price,Size,SKU,Image\n${many(500, n => `A,1,${n},${'é'.repeat(length)},${n}${'a'.repeat(200)}`)}`
  let length = 3800
  while ((await importText(db, fileOf(length))).errors.length) length -= 100
  const bytes = Buffer.byteLength(JSON.stringify(await findAdminProduct(db, (await columnOf(db, 'products', 'id'))[0])))
  expect(bytes).toBeLessThanOrEqual(MAX_PRODUCT_BYTES)
  expect(bytes).toBeGreaterThan(MAX_PRODUCT_BYTES * 0.9)
})

it.each([
  ['variants', {
    options: ['Size'],
    variants: Array.from({ length: MAX_VARIANTS + 1 }, (_, n) => ({ values: [`${n}`] })),
  }],
  ['images', { images: Array.from({ length: MAX_IMAGES + 1 }, (_, n) => ({ source: `${n}.jpg` })) }],
  ['categoryIds', { categoryIds: Array.from({ length: MAX_CATEGORIES + 1 }, (_, n) => n + 1) }],
  ['description', { description: '<div>'.repeat(200_000) }],
  ['description', { description: `</svg>${'<b><svg></b>'.repeat(1000)}` }],
])('refuses too much in the product form\'s %s (%#)', async (field, tooMuch) => {
  await expect(save(await emptyShop(), { title: 'Mug', status: 'active', variants: [{}], ...tooMuch })).rejects
    .toMatchObject({ problem: { code: 'INVALID_INPUT', fields: { [field]: expect.stringMatching(/2048|500/) } } })
})

it.each([
  ['tags', `a${'\u0301\u0316'.repeat(60)}`],
  ['description', `a${'&#769;<b>&#790;</b>'.repeat(60)}`],
])('refuses a pile of accents in the product form\'s %s', async (field, typed) => {
  await expect(save(await emptyShop(), { title: 'Mug', status: 'active', variants: [{}], [field]: typed })).rejects
    .toMatchObject({ problem: { fields: { [field]: expect.stringContaining('100 accents') } } })
})

it('refuses nested tags in a page', async () => {
  const deep = { title: 'Deep', body: '<b>'.repeat(20_000), version: '' }
  await expect(async () => savePage(await emptyShop(), deep)).rejects
    .toMatchObject({ problem: { code: 'INVALID_INPUT', message: expect.stringContaining('500 deep') } })
})

it('opens, saves and imports a product that is already past the limits, but does not let it grow', async () => {
  const { db, shirt } = await shopWithShirt()
  const description_html = `<p>${'<b>'.repeat(600)}Hi${'</b>'.repeat(600)}</p>`
  const more = Array.from({ length: 2 * MAX_VARIANTS }, (_, n) =>
    ({ product_id: shirt.id, option_values: `["${n}"]`, position: n + 2 }))
  await db.insertInto('variants').values(more).execute()
  const exported = await text(exportProducts(db, 'https://shop.example'))
  expect(await importText(db, exported.replace('20.00', '21.00'))).toMatchObject({ updated: 1, errors: [] })
  expect((await importText(db, `${exported}shirt,,,,,,,,XL\n`)).errors)
    .toMatchObject([{ message: expect.stringContaining('2,048') }])

  await db.updateTable('products').set({ description_html }).execute()
  await edit(db, shirt.id, () => ({ title: 'Top' }))
  expect(await rowsOf(db, 'products')).toMatchObject([{ title: 'Top', description_html }])
  await expect(edit(db, shirt.id, ({ variants }) => ({ variants: [...variants, { values: ['XL'] }] })))
    .rejects.toThrow('2048')
})
