import { expect, test } from 'vitest'
import { listCategories, removeCategory, saveCategory } from '#layers/admin/server/domain/categories'
import { mergeCategories } from '#layers/admin/server/domain/merge-categories'
import { removePage, savePage } from '#layers/admin/server/domain/pages'
import { findRedirect } from '#server/domain/redirects/resolve'
import { readSetting, writeSetting } from '#server/domain/settings/stored-settings'
import { emptyShop } from '../../support/shop'
import { changeProduct, shopSelling } from './shop'

const leads = (db, folder, ...slugs) => Promise.all(slugs.map(slug => findRedirect(db, `/${folder}/${slug}`)))

async function move(db, ...slugs) {
  for (const [index, slug] of slugs.slice(1).entries()) await changeProduct(db, slugs[index], { slug })
}

test('every former address of a product leads straight to its present one', async () => {
  const db = await shopSelling('Mug')
  await move(db, 'mug', 'cup', 'кружка', 'tasse-à-thé')
  expect(await leads(db, 'products', 'mug', 'CUP/', encodeURIComponent('кружка')))
    .toEqual(Array(3).fill('/products/tasse-%C3%A0-th%C3%A9'))
})

test('an address that is changed back no longer redirects', async () => {
  const db = await shopSelling('Mug')
  await move(db, 'mug', 'cup', 'mug')
  expect(await leads(db, 'products', 'mug', 'cup')).toEqual([undefined, '/products/mug'])
})

test('an address belongs to the product that had it last', async () => {
  const db = await shopSelling('Mug', 'Jug')
  await move(db, 'mug', 'spare')
  await move(db, 'jug', 'mug')
  await move(db, 'spare', 'jug')
  expect(await leads(db, 'products', 'mug', 'jug', 'spare')).toEqual([undefined, undefined, '/products/jug'])
  await move(db, 'mug', 'pitcher')
  expect(await leads(db, 'products', 'mug')).toEqual(['/products/pitcher'])
})

test('a hidden product’s new address is not given away until it is published', async () => {
  const db = await shopSelling('Mug')
  await changeProduct(db, 'mug', { slug: 'secret', status: 'draft' })
  for (const path of ['/products/mug', '/product/mug/']) expect(await findRedirect(db, path)).toBeUndefined()
  await changeProduct(db, 'secret', { status: 'active' })
  expect(await leads(db, 'products', 'mug')).toEqual(['/products/secret'])
})

test('a category’s addresses follow it through a change and a merge, and end when it is deleted', async () => {
  const db = await shopSelling(['Mug', 'Cups'], ['Pan', 'Kitchen'])
  const [cups, kitchen] = (await listCategories(db)).items
  await saveCategory(db, { ...cups, slug: 'Tea Cups' }, cups.id)
  expect(await leads(db, 'categories', 'cups')).toEqual(['/categories/tea-cups'])
  await mergeCategories(db, cups.id, kitchen.id)
  expect(await leads(db, 'categories', 'cups', 'tea-cups')).toEqual(Array(2).fill('/categories/kitchen'))
  await removeCategory(db, kitchen.id)
  expect(await leads(db, 'categories', 'cups')).toEqual([undefined])
  expect(await db.selectFrom('former_slugs').selectAll().execute()).toEqual([])
})

test('a category cannot take an address that is in use or has no letters, nor undo a newer one', async () => {
  const db = await shopSelling(['Mug', 'Cups'], ['Pan', 'Kitchen'])
  const [cups] = (await listCategories(db)).items
  const refuses = (slug, code) =>
    expect(saveCategory(db, { ...cups, slug }, cups.id)).rejects.toMatchObject({ problem: { code } })
  await refuses('kitchen', 'NAME_TAKEN')
  await refuses('/?', 'INVALID_INPUT')
  await saveCategory(db, { ...cups, slug: 'mugs' }, cups.id)
  await refuses('cups', 'STALE')
})

test('a page’s old address leads to its new one until it is deleted, and it stays the checkout’s terms', async () => {
  const db = await emptyShop()
  const page = await savePage(db, { title: 'Small print', body: 'Words.' })
  await writeSetting(db, 'orders', { ...await readSetting(db, 'orders'), termsPage: page.slug })
  await savePage(db, { ...page, slug: 'rules' }, page.id)
  expect(await leads(db, 'pages', 'small-print')).toEqual(['/pages/rules'])
  expect(await readSetting(db, 'orders')).toMatchObject({ termsPage: 'rules', returnsPage: '' })
  await removePage(db, page.id)
  expect(await leads(db, 'pages', 'small-print')).toEqual([undefined])
})
