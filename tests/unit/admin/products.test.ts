import fc from 'fast-check'
import { expect, test } from 'vitest'
import { listCategories, removeCategory, saveCategory } from '#layers/admin/server/domain/categories'
import { listProducts } from '#layers/admin/server/domain/products/list'
import { findAdminProduct } from '#layers/admin/server/domain/products/find'
import { archiveProduct } from '#layers/admin/server/domain/products/save'
import { findProduct } from '#server/domain/catalog/product'
import { stockedCategories } from '#server/domain/listing/categories'
import { changeVariant, stockOf } from '../../support/shop'
import { catalogOf, columnOf, rowsOf, shopWith } from '../import/files'
import { edit, save, shopWithShirt } from './editing'

const refused = (code, facts = {}) => ({ problem: { code, ...facts } })

test('a new product is in the shop at an address of its own, without its scripts', async () => {
  const { db, shirt } = await shopWithShirt({ description: 'Linen & hemp.\n\nSoft.<script>alert(1)</script>' })

  expect(await findProduct(db, 'shirt')).toMatchObject({
    descriptionHtml: '<p>Linen &amp; hemp.</p><p>Soft.</p>',
    options: [{ name: 'Size', values: ['S', 'M'] }],
  })
  expect(shirt.description).toBe('Linen & hemp.\n\nSoft.')
  await expect(save(db, { title: 'Shirt!', status: 'draft', variants: [{}] }))
    .rejects.toMatchObject(refused('NAME_TAKEN'))
})

test('an imported product of 100 variants saves unchanged', async () => {
  const body = `<ul>${'<li>Tough &amp; light</li>'.repeat(4000)}</ul>`
  const rows = Array.from({ length: 100 }, (_, n) =>
    `bánh,${n ? ',' : `Bánh,${body}`},"a, b",Size,${n},${n}.50,shopify,${n - 3},0${n},https://example.com/${n % 7}.jpg`)
  const { db } = await shopWith(['Handle,Title,Body (HTML),Tags,Option1 Name,Option1 Value,Variant Price,'
    + 'Variant Inventory Tracker,Variant Inventory Qty,Variant Barcode,Variant Image', ...rows].join('\n'))
  await db.updateTable('images').set({ media: 'copy' }).execute()
  const before = await catalogOf(db)

  expect((await edit(db, before.products[0].id, () => ({}))).variants).toHaveLength(100)
  expect({ ...await catalogOf(db), listings: [] }).toEqual({ ...before, listings: [] })
})

test('of two saves of one version, only one is taken', async () => {
  const { db, shirt } = await shopWithShirt()
  const results = await Promise.allSettled(['A', 'B'].map(title => save(db, { ...shirt, title })))

  expect(results.flatMap(result => result.reason ?? [])).toMatchObject([refused('STALE')])
  expect(await columnOf(db, 'listings', 'title')).toEqual(results.flatMap(result => result.value?.title ?? []))
})

test('a count that was left alone keeps what was sold meanwhile', async () => {
  const { db, shirt } = await shopWithShirt()
  const [small, medium] = shirt.variants
  await changeVariant(db, small.id, { stock: 3 })

  const saved = await save(db, { ...shirt, variants: [{ ...small, price: 1 }, { ...medium, stock: 9 }] })
  expect(saved.variants).toMatchObject([{ price: 1, stock: 3 }, { stock: 9 }])
})

test('a count that was changed after a sale is refused with the present one, and nothing is saved', async () => {
  const { db, shirt } = await shopWithShirt()
  const [small, medium] = shirt.variants
  await changeVariant(db, medium.id, { stock: 3 })

  await expect(save(db, { ...shirt, title: 'Top', variants: [small, { ...medium, stock: 9 }] })).rejects.toMatchObject(
    refused('STALE', { fields: { 'variants.1.stock': expect.stringContaining('now 3') }, counts: { [medium.id]: 3 } }))
  expect([await stockOf(db, medium.id), (await findAdminProduct(db, shirt.id)).title]).toEqual([3, 'Shirt'])
})

test('a removed variant revives with its id', async () => {
  const { db, shirt } = await shopWithShirt()
  await edit(db, shirt.id, ({ variants }) => ({ variants: variants.slice(1) }))
  expect((await findProduct(db, 'shirt')).options[0].values).toEqual(['M'])

  const { variants } = await edit(db, shirt.id, ({ variants }) => ({ variants: [{ values: ['S'] }, ...variants] }))
  expect(variants.map(({ id }) => id)).toEqual(shirt.variants.map(({ id }) => id))
})

test('variants keep their ids however values are renamed, swapped, dropped and reused', async () => {
  const { db, shirt } = await shopWithShirt()
  await fc.assert(fc.asyncProperty(fc.shuffledSubarray(['S', 'M', 'L', 'XL'], { minLength: 1 }), async (sizes) => {
    const { variants: before } = await findAdminProduct(db, shirt.id)
    const oldIds = await columnOf(db, 'variants', 'id')
    const wanted = sizes.map((size, index) => ({ ...before[index], values: [size] }))

    expect((await edit(db, shirt.id, () => ({ variants: wanted }))).variants).toMatchObject(wanted)
    const rows = await rowsOf(db, 'variants')
    expect(rows.map(({ id }) => id)).toEqual(expect.arrayContaining(oldIds))
    expect(rows.filter(row => !/^(S|M|L|XL)$/.test(JSON.parse(row.option_values)[0]))).toEqual([])
  }), { seed: 5, numRuns: 30 })
})

test('another product\'s variant, and variants that do not fit the options, are refused', async () => {
  const { db, shirt } = await shopWithShirt()
  const [small] = shirt.variants
  for (const variants of [[small], [{ values: ['S'] }, { values: ['S'] }], [{ values: [] }], []]) {
    await expect(save(db, { title: 'Cap', status: 'active', options: ['Size'], variants })).rejects
      .toMatchObject(refused('INVALID_INPUT', { fields: { variants: expect.any(String) } }))
  }
})

test('images are reordered and removed, and a variant\'s picture follows', async () => {
  const [a, b, c] = ['a', 'b', 'c'].map(name => ({ source: `/demo/${name}.svg`, alt: name }))
  const { db, shirt } = await shopWithShirt({ images: [a, b, c] })
  await edit(db, shirt.id, ({ variants: [small, medium] }) =>
    ({ images: [c, a], variants: [{ ...small, image: a.source }, { ...medium, image: b.source }] }))

  expect(await findProduct(db, 'shirt'))
    .toMatchObject({ pictures: [{ alt: 'c' }, { alt: 'a' }], variants: [{ picture: 1 }, { picture: null }] })
})

test('an archived product leaves the shop, and is found by its status and SKU', async () => {
  const { db, shirt } = await shopWithShirt()
  await archiveProduct(db, shirt.id)

  expect(await rowsOf(db, 'listings')).toEqual([])
  expect((await listProducts(db, { status: 'archived', q: 'sh-m' })).items)
    .toMatchObject([{ variants: 2, stock: 10, price: 2000 }])
  for (const filter of [{ status: 'active' }, { q: 'sh-l' }]) expect((await listProducts(db, filter)).total).toBe(0)
})

test('a category keeps its address when renamed, and its products when deleted', async () => {
  const { db, shirt } = await shopWithShirt()
  const tops = await saveCategory(db, { name: 'Tops', version: '' })
  await edit(db, shirt.id, () => ({ categoryIds: [tops.id] }))
  expect(await stockedCategories(db)).toMatchObject([{ name: 'Tops' }])

  await saveCategory(db, { ...tops, name: 'Shirts' }, tops.id)
  expect(await stockedCategories(db)).toMatchObject([{ slug: 'tops', name: 'Shirts', count: 1 }])
  expect((await listCategories(db)).items).toMatchObject([{ products: 1 }])
  await expect(saveCategory(db, tops, tops.id)).rejects.toMatchObject(refused('STALE'))
  for (const name of ['tops', 'SHIRTS']) {
    await expect(saveCategory(db, { name, version: '' })).rejects.toMatchObject(refused('NAME_TAKEN'))
  }

  await removeCategory(db, tops.id)
  expect((await columnOf(db, 'listings', 'facts')).map(facts => JSON.parse(facts).categoryIds)).toEqual([[]])
})
