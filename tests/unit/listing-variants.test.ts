import { expect, it } from 'vitest'
import type { Database } from '#server/db/tables'
import { listProducts } from '#server/domain/listing/list'
import { type RawQuery, readListingQuery } from '#shared/listing-query'
import type { Listing } from '#shared/types/catalog'
import { importText, shopWith } from './import/files'

const HEADER = 'Handle,Title,Vendor,Option1 Name,Option1 Value,Variant Price,Variant Compare At Price,'
  + 'Variant Inventory Qty'

const fileOf = (rows: string[]): string => [HEADER, ...rows].join('\n')
const list = (db: Database, raw: RawQuery = {}): Promise<Listing> => listProducts(db, readListingQuery(raw))
const slugs = async (db: Database, raw: RawQuery): Promise<string[]> =>
  (await list(db, raw)).items.map(item => item.slug)

const TENTS = fileOf([
  'tent,Tent,,Sleeps,Six,300.00,,1',
  'tent,,,,Two,90.00,150.00,0',
  'tent,,,,Four,200.00,240.00,1',
  'tarp,Tarp,,Sleeps,Two,100.00,,1',
  'tarp,,,,Four,130.00,,0',
  'yurt,Yurt,,Sleeps,Six,700.00,,0',
  'yurt,,,,Four,500.00,,0',
])

it('prices and sorts a card by the cheapest variant that can be bought', async () => {
  const { db } = await shopWith(TENTS)
  const { items } = await list(db, { sort: 'price-asc' })
  expect(items).toMatchObject([
    { slug: 'tarp', price: 100_00, priceVaries: false },
    { slug: 'tent', price: 200_00, compareAtPrice: 240_00, priceVaries: true },
    { slug: 'yurt', price: 500_00, priceVaries: true, available: false },
  ])
})

it('filters by the price of the variant that has the option, and never lists a card above the limit', async () => {
  const { db } = await shopWith(TENTS)
  expect(await slugs(db, { minPrice: '25000' })).toEqual(['tent', 'yurt'])
  expect(await slugs(db, { 'minPrice': '25000', 'option.Sleeps': 'Four' })).toEqual(['yurt'])
  expect(await slugs(db, { minPrice: '21000', maxPrice: '29000' })).toEqual([])
  expect(await slugs(db, { maxPrice: '10000' })).toEqual(['tarp'])
})

async function facetOf(name: string, values: string[]): Promise<string[] | undefined> {
  const rows = values.map((value, at) => `p${at},P${at},,${name},"${value.replaceAll('"', '""')}",5.00,,1`)
  const { db } = await shopWith(fileOf(rows))
  return (await list(db)).facets.options[0]?.values.map(value => value.label)
}

it.each([
  ['Size', 'XXXS|2XS|XS|XS/S|S|S/M|M|M-L|L|XL|XXL|3XL|4X|XXXXXL|One size'],
  ['Size', 'XX-Small|XSmall|Small|Small/Medium|Med|Large|Large Tall|Extra Large|2X Large|XXX-Large'],
  ['Shoe size', '5|6.5|7|7½|8|8 1/2|9,5|10|11'],
  ['Größe', 'EU 9|EU 38|EU 40|UK 4|UK 10'],
  ['Size', 'S|L|28 x 30|28 x 32|30 x 30|Custom'],
  ['Size', 'Newborn|0-3 months|3-6M|12 Months|18M|2T|3 years|4T|10Y'],
  ['Volume', '50 ml|33cl|0.5 L|750ml|1,000 ml|1.5l'],
  ['Weight', '1/2 oz|250 g|1 lb|500g|1 kg'],
  ['Length', '90MM|40 cm|26"|159 cm|160cm Wide|2 m'],
  ['Storage', '64GB|512 GB|1TB'],
  ['Bed size', 'Twin|Twin XL|Full|Queen|King|California King'],
  ['Size', '32A|32B|32DD|34A'],
  ['Paper size', 'A2|A3|A4'],
  ['المقاس', '٨|٩|١٠'],
  ['Größe', 'Klein|Mittel|Groß'],
  ['Leg', 'Short|Regular|Long'],
  ['Fit', 'S|M|L'],
])('offers %s in the order %s', async (name, order) => {
  const values = order.split('|')
  expect(await facetOf(name, values.toReversed())).toEqual(values)
})

it('leaves values that are no sizes in the catalogue’s order', async () => {
  expect(await facetOf('Colour', ['Sand', 'Moss', '3M Silver'])).toEqual(['Sand', 'Moss', '3M Silver'])
})

it('keeps apart brands and values that differ only in a sign', async () => {
  const names = ['A', 'A+', 'A++', 'A#']
  const { db } = await shopWith(fileOf(names.map((name, at) => `p${at},P${at},${name},Grade,${name},5.00,,1`)))
  for (const [at, name] of names.entries()) {
    expect([await slugs(db, { brand: name }), await slugs(db, { 'option.Grade': name })])
      .toEqual([[`p${at}`], [`p${at}`]])
  }
})

it('shows a corrected spelling at once, just as a process that starts afterwards does', async () => {
  const { db } = await shopWith(fileOf(['a,A,Acme,colour,creme,5.00,,1', 'b,B,Bolt,colour,Ink,5.00,,1']))
  await list(db)
  await importText(db, fileOf(['a,A,ACME,colour,creme,5.00,,1']))
  expect((await list(db)).facets.brands.map(brand => brand.label)).toEqual(['ACME', 'Bolt'])

  await importText(db, fileOf(['a,A,ACME,Colour,Crème,5.00,,1', 'b,B,Nut,Colour,Ink,5.00,,1']))
  const { facets } = await list(db, { brand: ['ACME', 'Bolt', 'Nut'] })
  expect(facets.options).toMatchObject([{ name: 'Colour', values: [{ label: 'Crème' }, { label: 'Ink' }] }])
  // The index is cached for each Database object, so a new object builds a new index.
  expect(facets).toEqual((await list(db.withoutPlugins(), { brand: ['ACME', 'Bolt', 'Nut'] })).facets)
})
