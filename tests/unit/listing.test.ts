import fc from 'fast-check'
import { expect, test } from 'vitest'
import { transact } from '../../server/db/transactions'
import { refreshProducts } from '../../server/domain/catalog/refresh'
import { importCatalog } from '../../server/domain/import/import-catalog'
import { catalogIndex } from '../../server/domain/listing/current-index'
import { listProducts } from '../../server/domain/listing/list'
import { listingSearch, readListingQuery } from '../../shared/listing-query'
import { addProduct, changeVariant, emptyShop } from '../support/shop'

const HEADER = 'Handle,Title,Vendor,Type,Option1 Name,Option1 Value,Option2 Name,Option2 Value,'
  + 'Variant Price,Variant Inventory Qty'
const COLOURS = ['Red', 'Blue', 'Moss']
const SIZES = ['S', 'L']
const BRANDS = ['Ash', 'Birch', 'Cedar']
const TYPES = ['mugs', 'jugs']

async function shopOf(products) {
  const db = await emptyShop()
  const rows = products.flatMap(({ brand, type, variants }, id) => variants.map(({ colour, size, price = 1, stock }) =>
    `p${id},Item ${id},${brand},${type},Colour,${colour},Size,${size},${price}.00,${stock}`))
  expect((await importCatalog(db, Buffer.from([HEADER, ...rows].join('\n')))).errors).toEqual([])
  return db
}

const list = (db, raw = {}) => listProducts(db, readListingQuery(raw))
const slugs = listing => listing.items.map(item => item.slug)

test('gives the products and the counts that a plain reading of the filters gives', async () => {
  const anyVariant = fc.record({
    colour: fc.constantFrom(...COLOURS),
    size: fc.constantFrom(...SIZES),
    price: fc.integer({ min: 1, max: 9 }),
    stock: fc.nat(1),
  })
  const products = fc.sample(fc.record({
    brand: fc.constantFrom(...BRANDS),
    type: fc.constantFrom(...TYPES),
    variants: fc.uniqueArray(anyVariant, { minLength: 1, maxLength: 4, selector: ({ colour, size }) => colour + size }),
  }), { seed: 7, numRuns: 24 })
  const db = await shopOf(products)

  const allows = (chosen, value) => !chosen.length || chosen.includes(value)
  const hasShownPrice = (product, variant) => variant.stock || product.variants.every(({ stock }) => !stock)
  const passing = (product, { type, brands, colours, sizes, range, inStock }) => product.variants.filter(variant =>
    (!type || product.type === type) && allows(brands, product.brand)
    && allows(colours, variant.colour) && allows(sizes, variant.size) && (variant.stock || !inStock)
    && (!range || (hasShownPrice(product, variant) && variant.price >= range[0] && variant.price <= range[1])))
  const matching = filters => products.filter(product => passing(product, filters).length)
  const counts = values =>
    Object.fromEntries(values.filter(({ count }) => count).map(({ value, count }) => [value, count]))

  await fc.assert(fc.asyncProperty(fc.record({
    type: fc.constantFrom('', ...TYPES),
    brands: fc.subarray(BRANDS),
    colours: fc.subarray(COLOURS),
    sizes: fc.subarray(SIZES),
    range: fc.option(fc.tuple(fc.nat(5), fc.integer({ min: 5, max: 9 })), { freq: 3 }),
    inStock: fc.boolean(),
  }), async (filters) => {
    const listing = await list(db, {
      'category': filters.type,
      'brand': filters.brands,
      'option.Colour': filters.colours,
      'option.Size': filters.sizes,
      'minPrice': filters.range && `${filters.range[0] * 100}`,
      'maxPrice': filters.range && `${filters.range[1] * 100}`,
      'inStock': `${filters.inStock}`,
    })
    const expected = (values, choose) =>
      counts(values.map(value => ({ value, count: matching({ ...filters, ...choose(value) }).length })))

    expect(slugs(listing)).toEqual(matching(filters).map(product => `p${products.indexOf(product)}`))
    expect(counts(listing.facets.categories)).toEqual(expected(TYPES, type => ({ type })))
    expect(counts(listing.facets.brands)).toEqual(expected(BRANDS, brand => ({ brands: [brand] })))
    expect(listing.facets.inStock).toBe(matching({ ...filters, inStock: true }).length)
    const prices = products.flatMap(product => passing(product, { ...filters, range: [0, 9] }))
      .map(({ price }) => price * 100)
    expect(listing.facets.price).toEqual(prices.length ? { min: Math.min(...prices), max: Math.max(...prices) } : null)

    const colours = listing.facets.options.find(option => option.name === 'Colour')
    const wanted = expected(COLOURS, colour => ({ colours: [colour] }))
    if (colours) expect(counts(colours.values)).toEqual(wanted)
    else expect(Object.keys(wanted).length).toBeLessThan(2)
  }), { seed: 11, numRuns: 200 })
})

test('offers a few of hundreds of values, and always the chosen one', async () => {
  const db = await shopOf(Array.from({ length: 300 }, (_, id) =>
    ({ brand: `Brand ${id}`, type: `type-${id}`, variants: [{ colour: `Shade ${id}`, size: 'S', stock: 1 }] })))

  const { facets } = await list(db, { 'option.colour': 'shade 299' })
  expect(facets.options[0].values).toHaveLength(16)
  expect(facets.options[0].values).toContainEqual({ value: 'shade 299', label: 'Shade 299', count: 1 })
  expect(JSON.stringify((await list(db)).facets).length).toBeLessThan(3000)
})

test('follows a new price, a sell-out, and a product that goes as another comes', async () => {
  const db = await emptyShop()
  const jug = await addProduct(db, { title: 'Jug', price: 100, stock: 1 })
  await addProduct(db, { title: 'Mug', price: 200 })
  expect(slugs(await list(db, { sort: 'price-asc' }))).toEqual(['jug', 'mug'])

  await changeVariant(db, jug, { price: 300, stock: 0 })
  expect(slugs(await list(db, { sort: 'price-asc' }))).toEqual(['mug', 'jug'])
  expect(slugs(await list(db, { inStock: 'true' }))).toEqual(['mug'])

  await transact(db, async (trx) => {
    const { id } = await trx.updateTable('products').set({ status: 'draft' }).where('slug', '=', 'mug')
      .returning('id').executeTakeFirstOrThrow()
    await refreshProducts(trx, [id])
  })
  await addProduct(db, { title: 'Urn' })
  expect(await list(db)).toMatchObject({ total: 2, items: [{ slug: 'jug' }, { slug: 'urn' }] })
})

test('makes a listing of any query string, and its link leads to the same listing', async () => {
  const db = await shopOf([{ brand: 'Ash', type: 'mugs', variants: [{ colour: 'Red', size: 'S', stock: 1 }] }])
  const name = fc.constantFrom(
    'q', 'brand', 'option.Colour', 'option.', 'option.__proto__', 'minPrice', 'maxPrice', 'page', 'sort',
  )
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.integer().map(String), fc.constantFrom('1e99', 'Red', '\0'))

  await fc.assert(fc.asyncProperty(fc.dictionary(name, fc.oneof(text, fc.array(text))), async (raw) => {
    const query = readListingQuery(raw)
    const params = new URLSearchParams(listingSearch(query))
    expect(readListingQuery(Object.fromEntries([...params.keys()].map(key => [key, params.getAll(key)]))))
      .toEqual(query)
    await expect(listProducts(db, query)).resolves.toMatchObject({ page: query.page })
  }), { seed: 3, numRuns: 150 })
})

test('reads a catalogue of several batches, and keeps its index through a change of price and stock', async () => {
  const mug = { brand: 'Ash', type: 'mugs', variants: [{ colour: 'Red', size: 'S', price: 5, stock: 1 }] }
  const db = await shopOf(Array(1001).fill(mug))
  expect((await list(db, { sort: 'price-desc' })).total).toBe(1001)
  const index = await catalogIndex(db)

  await changeVariant(db, 500, { price: 900, stock: 0 })
  const listing = await list(db, { sort: 'price-desc' })
  expect([slugs(listing)[0], listing.facets.inStock]).toEqual(['p499', 1000])
  expect(await catalogIndex(db) === index).toBe(true)
})
