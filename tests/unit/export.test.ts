import { text } from 'node:stream/consumers'
import { parse } from 'csv-parse/sync'
import { expect, it } from 'vitest'
import { startSession } from '#server/domain/accounts/sessions'
import { addLine } from '#server/domain/cart/lines'
import { placeOrder } from '#server/domain/checkout/place-order'
import { exportOrders } from '#server/domain/export/orders'
import { exportProducts } from '#server/domain/export/products'
import { ADDRESS } from '../support/client'
import { addProduct, emptyShop } from '../support/shop'
import { catalogOf, importText, productsOf, shopWith } from './import/files'
import { addOrders } from './orders/many'

const SITE = 'https://shop.example'
const recordsOf = csv => parse(csv, { columns: true, bom: true })

const SHOPIFY = `Handle,Title,Body (HTML),Vendor,Type,Tags,Status,Option1 Name,Option1 Value,SKU,Barcode,\
Price,Compare-at price,\
Cost per item,Inventory quantity,Inventory policy,Variant Grams,Charge tax,\
Image Src,Image Alt Text,Variant Image,SEO title
sum,=1+1,"<p>Two; ""really""</p>",@home,Cups,"+a, b",active,Size,1/2,''x,0012345678905,10,12,4,-2,\
continue,300,FALSE,a.jpg,-front,,Sum
sum,,,,,,,,-1,=A1,,,,,,,,,https://img.example/b.jpg,,https://img.example/b.jpg,
sum,,,,,,,,,,,,,,,,,,c.jpg,,,
áo,'=quoted,,,,,archived,Title,Default Title,,,0,,,,,,,,,,
`
const WOO = String.raw`Type,SKU,Name,Published,Regular price,Categories,Tags,Parent,${
  [1, 2, 3, 4].map(n => `Attribute ${n} name,Attribute ${n} value(s)`).join()}
variable,T,Tee,-1,,"Men > Tops, Women > Tops, Odds\, ends","a\, b",,A,"1, 2",B,x,C,y,D,z
variation,,Tee,1,5,,,T,A,,B,x,C,y,D,z
`
const UNPRICED = 'Title,Size,Price,Stock,Backorder\nMug,S,5,2,\nMug,M,,7,\nMug,L,,,\nMug,XL,,-1,yes\n'

it.each([
  ['variants that are not for sale', UNPRICED, 'USD'],
  ['awkward text', SHOPIFY, 'USD'],
  ['nested categories and four options', WOO, 'USD'],
  ['a type that WooCommerce also has', 'Handle,Title,Type,Variant Price\nmug,Mug,Simple,5\n', 'USD'],
  ['tax classes', 'Title,Price,Tax class\nBook,5,Reduced rate\nMug,5,\n', 'USD'],
  ['three decimals', 'Title,Price\nMug,1.250\n', 'KWD'],
  ['no decimals', 'Title,Price\nTủ,12500000\n', 'VND'],
])('exports a catalogue with %s that imports back the same', async (_form, file, currency) => {
  const { db, report } = await shopWith(file, { currency })
  expect(report.errors).toEqual([])
  const [before, csv] = [await catalogOf(db), await text(exportProducts(db, SITE))]
  expect(await importText(db, csv)).toMatchObject({ products: report.products, created: 0, updated: 0 })
  expect(await catalogOf(db)).toEqual(before)
  expect(await productsOf((await shopWith(csv, { currency })).db)).toEqual(await productsOf(db))
})

it('keeps text as text in a spreadsheet, and numbers as numbers', async () => {
  const { db } = await shopWith(SHOPIFY)
  const { value: header } = await exportProducts(db, SITE).next()
  expect(header).toMatch(/^\ufeffHandle,Title,/)
  expect(recordsOf(await text(exportProducts(db, SITE)))[0]).toMatchObject({
    'Title': '\'=1+1',
    'Vendor': '\'@home',
    'Option1 Value': '1/2',
    'Variant Barcode': '\'0012345678905',
    'Variant Price': '10.00',
    'Variant Inventory Qty': '-2',
  })
})

it('writes no apostrophe outside SKU and barcode, unless the text could be a formula', async () => {
  const { db } = await shopWith(
    'Handle,Title,Vendor,Tags,Option1 Name,Option1 Value,SKU,Price\n007,007,1e3,123456789012,Age,3-4,3-4,5\n',
  )
  expect(recordsOf(await text(exportProducts(db, SITE)))).toMatchObject([
    {
      'Handle': '007', 'Title': '007', 'Vendor': '1e3', 'Tags': '123456789012', 'Option1 Value': '3-4',
      'Variant SKU': '\'3-4',
    },
  ])
})

it('reads an earlier export, which had an apostrophe before any such text', async () => {
  const { db } = await shopWith(
    'Handle,Title,Vendor,Option1 Name,Option1 Value,Variant Price\n\'007,\'007,\'\'08,Age,\'3-4,5\n',
  )
  expect(await productsOf(db))
    .toMatchObject({ '007': { title: '007', brand: '\'08', variants: [{ option_values: '["3-4"]' }] } })
  expect(await importText(db, await text(exportProducts(db, SITE))))
    .toMatchObject({ products: 1, created: 0, updated: 0 })
})

it('exports a variant without a price as sold out, since Shopify reads a blank price as zero', async () => {
  const { db } = await shopWith(UNPRICED)
  const soldOut = {
    'Variant Price': '',
    'Variant Inventory Tracker': 'shopify',
    'Variant Inventory Qty': '0',
    'Variant Inventory Policy': 'deny',
  }
  expect(recordsOf(await text(exportProducts(db, SITE))))
    .toMatchObject([{ 'Variant Price': '5.00', 'Variant Inventory Qty': '2' }, soldOut, soldOut, soldOut])
})

it('takes a count that was typed over that of a variant without a price', async () => {
  const { db } = await shopWith(UNPRICED)
  const exported = await text(exportProducts(db, SITE))
  await importText(db, exported.replace('shopify,0,deny,manual,', 'shopify,9,deny,manual,6'))
  expect((await productsOf(db)).mug.variants)
    .toMatchObject([{ stock: 2 }, { price: 600, stock: 9 }, { stock: null }, { stock: -1 }])
})

it('exports the shop\'s own pictures as addresses, which import back as the same images', async () => {
  const { db } = await shopWith(
    'Handle,Title,Price,Image Src,Variant Image\nmug,Mug,5,a b.jpg,a b.jpg\nmug,,,upload,\n',
  )
  const [beside, uploaded] = ['a', 'b'].map(letter => `/media/${letter.repeat(24)}-800x600`)
  await db.updateTable('images').set({ media: beside }).where('position', '=', 0).execute()
  await db.updateTable('images').set({ source: uploaded, media: uploaded }).where('position', '=', 1).execute()
  const csv = await text(exportProducts(db, SITE))
  const address = `${SITE}${beside}/800.webp#a%20b.jpg`
  expect(recordsOf(csv))
    .toMatchObject([{ 'Image Src': address, 'Variant Image': address }, { 'Image Src': `${SITE}${uploaded}/800.webp` }])
  expect(await importText(db, csv)).toMatchObject({ products: 1, updated: 0 })
})

it('leaves out a variant that was taken off sale', async () => {
  const { db } = await shopWith('Title,Size,Price\nMug,S,5\nMug,L,6\n')
  await importText(db, 'Title,Size,Price\nMug,L,6\n')
  expect(recordsOf(await text(exportProducts(db, SITE)))).toMatchObject([{ 'Title': 'Mug', 'Option1 Value': 'L' }])
})

it('exports a row for each line of an order, with its totals once and the buyer\'s words as text', async () => {
  const db = await emptyShop()
  const buyer = await startSession(db, null)
  await addLine(db, buyer.shopperId, {
    variantId: await addProduct(db, { title: 'Mug', price: 1250, sku: 'M' }),
    quantity: 2,
  })
  await addLine(db, buyer.shopperId, {
    variantId: await addProduct(db, { title: '007', price: 3000, sku: '007' }),
    quantity: 1,
  })
  const address = { ...ADDRESS, name: '=SUM(A1)', postalCode: '01234' }
  await placeOrder(db, [], buyer, { email: 'buyer@example.com', address, expectedTotal: 5500 }, 'key')

  const csv = await text(exportOrders(db))
  const order = { 'Order number': '1001', 'Currency': 'USD', 'Name': '\'=SUM(A1)', 'Postal code': '\'01234' }
  expect(recordsOf(csv)).toMatchObject([
    { ...order, 'Total': '55.00', 'Line item name': 'Mug', 'Line item quantity': '2', 'Line item price': '12.50' },
    {
      ...order,
      'Total': '',
      'Line item name': '007',
      'Line item SKU': '\'007',
      'Line item quantity': '1',
      'Line item price': '30.00',
    },
  ])
  expect(await importText(db, csv))
    .toMatchObject({ products: 0, errors: [{ message: expect.stringContaining('list of orders') }] })
})

it('exports every order and product once across batches, with columns for the last product’s options', async () => {
  const db = await emptyShop()
  const slugs = Array.from({ length: 1010 }, (_, index) => `p${index}`)
  const products = slugs.map(slug => ({ slug, title: slug, updated_at: 0 }))
  await db.insertInto('products').values(products).execute()
  const variant_id = await addProduct(db)
  await db.updateTable('products').set({ option_names: '["A","B","C","D"]' }).where('slug', '=', 'mug').execute()
  const numbers = (await addOrders(db, 120, index => ({ number: 1001 + index * 3 }))).map(order => order.number)
  const line = { position: 0, variant_id, slug: '', title: '', variant_title: '', sku: '', quantity: 1, unit_price: 1 }
  await db.insertInto('order_lines')
    .values(numbers.map(order_number => ({ ...line, order_number, took_stock: 0 }))).execute()

  const records = recordsOf(await text(exportProducts(db, SITE)))
  expect([records.map(record => record.Handle), records.at(-1)['Option4 Name']]).toEqual([[...slugs, 'mug'], 'D'])
  expect(recordsOf(await text(exportOrders(db))).map(record => Number(record['Order number']))).toEqual(numbers)
})
