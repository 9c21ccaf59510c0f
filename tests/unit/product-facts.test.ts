import { expect, it } from 'vitest'
import { findProduct } from '#server/domain/catalog/product'
import { swatchesOf, swatchOf } from '#server/domain/catalog/swatches'
import { exportProducts } from '#server/domain/export/products'
import { listProducts } from '#server/domain/listing/list'
import { describeHome } from '#server/domain/shop/home'
import { readContents } from '#shared/contents'
import { readListingQuery } from '#shared/listing-query'
import { addProduct, emptyShop } from '../support/shop'
import { edit } from './admin/editing'
import { importText, rowsOf, shopWith, warning } from './import/files'

const cards = async (db, query = {}) => (await listProducts(db, readListingQuery(query))).items

it.each([
  ['250 g', 499, 1996, 'kg'], ['0.75 l', 899, 1199, 'l'], ['6 × 330 ml', 699, 353, 'l'], ['70 cl', 2490, 3557, 'l'],
  ['150 cm', 1000, 667, 'm'], ['2.5 kg', 1, 0, 'kg'], ['0.001 g', 4_000_000_000, 4e15, 'kg'],
])('%s at %d is %d per %s, on the product and on its card', async (contents, price, unitPrice, per) => {
  const db = await emptyShop()
  await addProduct(db, { contents, price })
  const unitPricing = { contents, price: unitPrice, per }
  expect((await findProduct(db, 'mug')).variants).toMatchObject([{ unitPricing }])
  expect(await cards(db)).toMatchObject([{ unitPricing }])
})

it('reads contents as people type them, and refuses what could be a thousand times off', () => {
  expect(['0,75L', ' 6x330 ML ', '２５０ｇ', '0,375 l'].map(typed => readContents(typed).text))
    .toEqual(['0.75 l', '6 × 330 ml', '250 g', '0.375 l'])
  const unclear = ['1.000 g', '1,500 kg', '0 g', '250', '-1 g', '1e3 g', '12 oz']
  expect(unclear.filter(readContents)).toEqual([])
})

it('keeps contents, maker and safety through an export, an import and a save that leaves them out', async () => {
  const { db, report } = await shopWith(`Title,Price,Contents,Maker details,Safety information
Tea,5,100g,"Leaf Ltd\n1 Quay",Keep <b>dry</b>\nBox,9,Two cups,,\n`)
  expect(report.warnings).toEqual([warning('not an amount', [3])])
  await edit(db, 1, ({ variants: [{ id, price }] }) =>
    ({ maker: undefined, safety: undefined, variants: [{ id, price }] }))
  let file = ''
  for await (const part of exportProducts(db, 'https://shop.example')) file += part
  expect(await findProduct((await shopWith(file)).db, 'tea')).toMatchObject({
    maker: 'Leaf Ltd\n1 Quay', safety: 'Keep <b>dry</b>', variants: [{ unitPricing: { price: 5000, per: 'kg' } }],
  })
})

it('keeps a sale’s price and dates through an export and an import, and refuses an unclear time', async () => {
  const { db } = await shopWith(`Type,Name,Regular price,Sale price,Date sale price starts,Date sale price ends
simple,Tea,5,4,2090-01-01,2090-01-31\n`)
  let file = ''
  for await (const part of exportProducts(db, 'https://shop.example')) file += part
  expect(await rowsOf((await shopWith(file)).db, 'variants')).toMatchObject([
    { price: 500, sale_price: 400, sale_starts_at: Date.UTC(2090, 0, 1), sale_ends_at: Date.UTC(2090, 1, 1) },
  ])
  for (const time of ['1/2/2090', '2090-02-30T00:00:00Z', '2089-01-01T00:00:00Z']) {
    const { errors } = await importText(db, file.replace('2090-02-01T00:00:00.000Z', time))
    expect(errors).toMatchObject([{ row: 2, column: 'Dated sale ends' }])
  }
})

it('gives a category’s tile the newest picture, also if a newer product has none', async () => {
  const { db } = await shopWith('Title,Price,Category,Image\nMug,5,Cups,/demo/mug.svg\nCup,5,Cups,\n')
  expect((await describeHome(db)).categories).toMatchObject([{ name: 'Cups', picture: { url: '/demo/mug.svg' } }])
})

it('takes contents from Shopify’s unit price columns', async () => {
  const { db } = await shopWith(`URL handle,Title,Price,Unit price total measure,Unit price total measure unit
oil,Oil,9,750.0,ml\n`)
  expect(await cards(db)).toMatchObject([{ unitPricing: { contents: '750 ml', price: 1200 } }])
})

it('finds a colour in a name, in several languages, and puts none of the name into the CSS', () => {
  for (const [name, plain] of [['Matte Black', 'black'], ['Navy Blue', 'navy'], ['Grün', 'green'], ['Weiß', 'white']]) {
    expect([name, swatchOf(name)]).toEqual([name, expect.stringMatching(new RegExp(`^${swatchOf(plain)}$`))])
  }
  expect(swatchOf('Hellblau')).toBe(swatchOf('Light blue'))
  expect(swatchOf('Light blue')).not.toBe(swatchOf('Blue'))
  expect(swatchOf('Black/White')).toBe('linear-gradient(135deg,#1b1b1b 0% 50%,#ffffff 50% 100%)')
  expect(swatchOf('red; background: url(x)')).toBe('#c42b2b')
  expect(['Cityscape', 'Black/Camo', 'constructor', ''].filter(swatchOf)).toEqual([])
})

it('uses pictures, or else no swatches, where two colours would look alike or one is unknown', () => {
  expect(swatchesOf('Farbe', ['Rot', 'Blau'])).toEqual(['#c42b2b', '#2f62b5'])
  expect(swatchesOf('Flavour', ['Orange', 'Lime'])).toBeUndefined()
  expect(swatchesOf('Colour', ['Matte Black', 'Gloss Black'], () => '/demo/same.svg')).toBeUndefined()
  expect(swatchesOf('Colour', ['Camo', 'Red'], value => `/demo/${value}.svg`))
    .toEqual(['url(/demo/Camo.svg) center / cover', 'url(/demo/Red.svg) center / cover'])
})

it('shows the filtered colour’s picture on a card, and leads to that colour in the filtered size', async () => {
  const { db } = await shopWith(`Handle,Title,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Variant Price,\
Image Src,Variant Image
tee,Tee,Colour,Red,Size,S,5,/demo/red.svg,\ntee,,,Blue,,S,5,,/demo/blue.svg\ntee,,,Blue,,M,5,,\n`)
  const shown = async query => (await cards(db, query)).map(card => [card.picture.url, card.variantId])
  expect(await shown({})).toEqual([['/demo/red.svg', undefined]])
  expect(await shown({ 'option.Size': 'M' })).toEqual([['/demo/red.svg', undefined]])
  expect(await shown({ 'option.Colour': 'Red' })).toEqual([['/demo/red.svg', 1]])
  expect(await shown({ 'option.colour': 'BLUE', 'option.Size': 'M' })).toEqual([['/demo/blue.svg', 3]])
})
