import { expect, test } from 'vitest'
import { saveCategory } from '#layers/admin/server/domain/categories'
import { findRedirect } from '#server/domain/redirects/resolve'
import { addProduct } from '../../support/shop'
import { changeProduct, shopSelling } from './shop'

async function expectLeads(db, destination, paths) {
  for (const path of paths) expect(await findRedirect(db, path), path).toBe(destination)
}

test('each platform’s addresses lead to the product, the category or the list', async () => {
  const db = await shopSelling(['Rain cape', 'Coats'])
  await expectLeads(db, '/products/rain-cape', [
    '/collections/coats/products/rain-cape', '/collections/gone/products/rain-cape', '/product/rain-cape/',
    '/produkt/rain-cape/', '/product-page/rain-cape', '/shop/p/rain-cape', '/our-things/p/Rain-Cape',
    '/product/rain-cape/123', '/shop/rain-cape', '/shop/coats/rain-cape/',
  ])
  await expectLeads(db, '/categories/coats', [
    '/collections/coats', '/collections/coats/wool', '/product-category/coats/', '/product-category/coats/page/2/',
    '/produkt-kategorie/coats/', '/category/coats', '/shop/coats', '/shop/coats/7',
  ])
  await expectLeads(db, '/products', ['/collections/all', '/shop/', '/shop/page/2/', '/category/all-products'])
  await expectLeads(db, undefined, [
    '/collections/hats', '/product/hat/', '/product/-', '/shop/hats', '/policies/refund-policy', '/product/%00%ff',
    '/products/raincape',
  ])
})

test.each([
  ['Größe für Bären', 'groesse-fuer-baeren'],
  ['Größe für Bären', 'grose-fur-baren'],
  ['Größe für Bären', 'größe-für-bären'],
  ['Blå skål, grøn', 'blaa-skaal-groen'],
  ['Men’s salt & pepper', 'men-s-salt-pepper'],
  ['Flasche 1,5 l', 'flasche-15-l'],
  ['Print 10×15™', 'print-10x15'],
  ['Чайный набор', 'чайный-набор'],
  ['Большой фарфоровый чайник с ситечком и крышкой', 'большой-фарфоровый-чайник-с-ситечком'],
  ['湯のみ（大）', '湯のみ（大）'],
])('finds “%s” at /product/%s/', async (title, theirs) => {
  const db = await shopSelling(title, 'Mug')
  const { slug } = await db.selectFrom('products').select('slug').where('title', '=', title).executeTakeFirst()
  await expectLeads(db, `/products/${encodeURIComponent(slug)}`, [`/product/${encodeURIComponent(theirs)}/`])
})

test('the loose comparison follows the catalogue, and does not guess between two products', async () => {
  const db = await shopSelling('Men’s cap')
  await expectLeads(db, '/products/mens-cap', ['/product-page/men-s-cap'])
  await addProduct(db, { title: 'Menscap' })
  await expectLeads(db, undefined, ['/product-page/men-s-cap'])
  await changeProduct(db, 'menscap', { status: 'draft' })
  await changeProduct(db, 'mens-cap', { title: 'Beret', slug: 'beret' })
  await expectLeads(db, '/products/beret', ['/product-page/men-s-cap'])
})

test('a category is told from one of the same name by its parents', async () => {
  const db = await shopSelling(['A', 'Men > Shirts'], ['B', 'Women > Shirts'], ['C', 'Küche & Bad'])
  await expectLeads(db, '/categories/shirts', ['/product-category/men/shirts/'])
  await expectLeads(db, '/categories/women-shirts', [
    '/product-category/women/shirts/', '/product-category/women/shirts-women/', '/product-category/shirts-women/',
  ])
  await expectLeads(db, '/categories/kuche-bad', ['/produkt-kategorie/kueche-bad/'])
  await saveCategory(db, { name: 'Tür' })
  await expectLeads(db, '/categories/tur', ['/produkt-kategorie/tuer/'])
})
