import fc from 'fast-check'
import { expect, test } from 'vitest'
import { CatalogIndex } from '#server/domain/listing/catalog-index'
import { select } from '#server/domain/listing/select'
import { PAGE_SIZE } from '#shared/limits'
import { SORTS } from '#shared/listing-query'
import { COMPARE, plainFilter, termKey } from './plain-filter'

const CATEGORY_IDS = [1, 2, 3]
const BRANDS = ['Ash', 'ASH', 'Birch', 'Cedar']
const OPTIONS = ['Colour', 'colour', 'Finish', 'Wood']
const VALUES = ['Red', 'réd', 'Blue', 'Moss', 'Plum']

const rarely = (rare, usual) => fc.oneof({ arbitrary: rare, weight: 1 }, { arbitrary: usual, weight: 5 })
const anyPrice = rarely(fc.constantFrom(null, 0, 2 ** 40), fc.nat(40))
const anyVariant = fc.record({
  available: fc.boolean(),
  price: anyPrice,
  values: fc.array(fc.constantFrom(...VALUES), { minLength: 3, maxLength: 3 }),
})
const changeable = {
  sortTitle: fc.constantFrom('', 'jug', 'mug', 'vase'),
  price: anyPrice,
  categoryIds: fc.subarray(CATEGORY_IDS),
}
const anyProduct = fc.record({
  ...changeable,
  brand: fc.constantFrom('', ...BRANDS),
  optionNames: fc.shuffledSubarray(OPTIONS, { maxLength: 3 }),
  // Some products span several words of a bit set.
  variants: rarely(fc.array(anyVariant, { maxLength: 100, size: 'max' }), fc.array(anyVariant, { maxLength: 5 })),
})
const anyChange = fc.record({ ...changeable, at: fc.nat(), available: fc.boolean(), variantPrice: anyPrice })
const anyQuery = fc.record({
  category: fc.constant(''),
  categoryId: fc.constantFrom(undefined, undefined, ...CATEGORY_IDS),
  found: rarely(fc.uniqueArray(fc.nat(130), { maxLength: 80, size: 'max' }), fc.constant(undefined)),
  brands: rarely(fc.subarray([...BRANDS, 'Unknown']), fc.constant([])),
  options: fc.uniqueArray(fc.record({
    name: rarely(fc.constant('Unknown'), fc.constantFrom(...OPTIONS)),
    values: fc.subarray([...VALUES, 'Unknown'], { minLength: 1 }),
  }), { maxLength: 3, selector: ({ name }) => name }),
  minPrice: fc.option(fc.nat(30), { freq: 2 }),
  maxPrice: fc.option(fc.nat(50), { freq: 2 }),
  inStock: fc.boolean(),
  sort: fc.constantFrom(...SORTS),
  page: rarely(fc.integer({ min: 2, max: 3 }), fc.constant(1)),
})

function listingOf({ id, sortTitle, price, brand, categoryIds, optionNames, variants }) {
  const rows = variants.map(variant =>
    [Number(variant.available), variant.price, ...variant.values.slice(0, optionNames.length)])
  const facts = JSON.stringify({ categoryIds, optionNames, variants: rows })
  return { product_id: id, sort_title: sortTitle, price, brand, facts, picture: null }
}

function indexOf(products) {
  const index = new CatalogIndex()
  index.categories = new Map(CATEGORY_IDS.map(id => [id, { id, slug: String(id), name: String(id) }]))
  for (const product of products) expect(index.put(listingOf(product))).toBe(true)
  return index
}

function countsOf({ categories, brands, options }) {
  const groups = [{ name: 'category', values: categories }, { name: 'brand', values: brands }, ...options]
  return Object.fromEntries(groups.flatMap(({ name, values }) =>
    values.filter(({ count }) => count).map(({ label, count }) => [termKey(name, label), count])))
}

/** The page leaves out an option that offers no choice, unless it is chosen. */
function shownCounts(counts, query) {
  const isShown = group => ['category', 'brand', ...query.options.map(({ name }) => name.toLowerCase())].includes(group)
    || Object.keys(counts).filter(key => key.startsWith(`${group}:`)).length > 1
  return Object.fromEntries(Object.entries(counts).filter(([key]) => isShown(key.split(':')[0])))
}

function expectPlainResult(index, products, { categoryId, found, ...query }) {
  const candidates = found?.flatMap(id => products.filter(product => product.id === id)) ?? products
  const sorted = found && query.sort === 'featured' ? candidates : candidates.toSorted(COMPARE[query.sort])
  const plain = plainFilter(sorted, query, categoryId)
  const { ids, total, facets } = select(index, query, { categoryId, foundIds: found })

  expect({ ids, total, counts: countsOf(facets), inStock: facets.inStock, price: facets.price }).toEqual({
    ids: plain.matches.slice((query.page - 1) * PAGE_SIZE, query.page * PAGE_SIZE).map(({ id }) => id),
    total: plain.matches.length,
    counts: shownCounts(plain.counts, query),
    inStock: plain.inStock,
    price: plain.highestPrice < 0 ? null : { min: plain.lowestPrice, max: plain.highestPrice },
  })
}

test('selects and counts as the plain filter does, also after products change or are added', () => {
  const anyProducts = fc.array(anyProduct, { minLength: 1, maxLength: 60, size: 'max' })
  const anyQueries = fc.array(anyQuery, { minLength: 8, maxLength: 8 })
  fc.assert(fc.property(anyProducts, anyQueries, fc.array(anyChange), anyProduct, (drawn, queries, changes, added) => {
    const products = drawn.map((product, at) => ({ ...product, id: 2 * at + 1 }))
    const index = indexOf(products)
    for (const query of queries) expectPlainResult(index, products, query)

    for (const { at, available, variantPrice, ...fields } of changes) {
      const product = Object.assign(products[at % products.length], fields)
      product.variants = product.variants.map((variant, place) =>
        (at + place) % 2 ? variant : { ...variant, available, price: variantPrice })
      expect(index.put(listingOf(product))).toBe(true)
    }
    for (const query of queries) expectPlainResult(index, products, query)

    products.push({ ...added, id: 130 })
    expect(index.put(listingOf(products.at(-1)))).toBe(true)
    for (const query of queries) expectPlainResult(index, products, query)
    // Shrinking such a large failure would take many minutes.
  }), { seed: 7, numRuns: 100, endOnFailure: true })
})

const RED = { available: true, price: 5, values: ['Red'] }
const MUG = { id: 2, sortTitle: '', price: 5, brand: 'Ash', categoryIds: [], optionNames: ['Colour'], variants: [RED] }

test.each([
  ['an older product appears', { id: 1 }],
  ['a brand is spelled differently', { brand: 'ASH' }],
  ['an option is renamed', { optionNames: ['Finish'] }],
  ['a value is spelled differently', { variants: [{ ...RED, values: ['RED'] }] }],
  ['a variant is added', { variants: [RED, RED] }],
  ['a variant is removed', { variants: [] }],
])('asks to be rebuilt when %s', (_, change) => {
  expect(indexOf([MUG, { ...MUG, id: 3 }]).put(listingOf({ ...MUG, ...change }))).toBe(false)
})

test('keeps one word for a brand of one variant, however large the catalogue is', () => {
  const index = indexOf(Array.from({ length: 500 }, (_, at) => ({ ...MUG, id: at + 1, brand: `Brand ${at}` })))
  const brands = [...index.terms.brands.terms.values()]
  expect(brands.map(({ variants }) => variants.bits.length)).toEqual(Array(500).fill(1))
})
