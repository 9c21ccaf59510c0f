import { Window } from 'happy-dom'
import { expect, it } from 'vitest'
import { visitor } from '../support/client'
import { addProduct } from '../support/shop'
import { serverForFile } from './harness'

// Requests go to 127.0.0.1, so the tests notice a URL that was built from the Host header.
const SITE = 'https://shop.example'
const server = serverForFile({ DEMO: 'true', SITE_URL: SITE })

async function crawl(path) {
  const html = await (await fetch(server.url + path, { headers: { accept: 'text/html' } })).text()
  const head = new Window().document.createElement('template')
  head.innerHTML = /<head>(.*)<\/head>/s.exec(html)[1]
  const find = selector => head.content.querySelector(selector)
  const metas = [...head.content.querySelectorAll('meta')].map(meta =>
    [meta.name || meta.getAttribute('property'), meta.content])
  return {
    ...Object.fromEntries(metas),
    title: find('title').textContent,
    canonical: find('[rel=canonical]')?.getAttribute('href'),
    data: JSON.parse(find('[type="application/ld+json"]')?.textContent ?? '[]'),
  }
}

it('describes a product at one address, as a group of variants, with its breadcrumbs', async () => {
  const { variants, pictures } = (await visitor(server.url).get('/api/products/morning-mug')).body
  const url = `${SITE}/products/morning-mug`
  const { data: [product, crumbs], ...head } = await crawl(`/products/morning-mug?variant=${variants[1].id}`)

  expect(head).toMatchObject({
    'canonical': url, 'og:url': url, 'og:image': SITE + pictures[0].url, 'og:site_name': 'Bodega',
  })
  expect(head.description).toMatch(/^[^<]{40,160}$/)
  expect(product).toMatchObject({ '@type': 'ProductGroup', 'name': 'Morning Mug', url })
  expect(product.hasVariant.map(({ offers, sku }) => [offers.url, sku]))
    .toEqual(variants.map(({ id, sku }) => [`${url}?variant=${id}`, sku]))
  for (const { offers, sku } of product.hasVariant) {
    expect(await (await fetch(offers.url.replace(SITE, server.url))).text()).toContain(`SKU ${sku}<`)
  }
  expect(crumbs.itemListElement.map(({ position, item }) => [position, item]))
    .toEqual([[1, `${SITE}/products`], [2, `${SITE}/categories/ceramics`], [3, url]])
})

it.each([
  ['cheap', { price: 5 }, [{ price: '0.05', priceCurrency: 'USD', availability: 'https://schema.org/InStock' }]],
  ['gone', { price: 123_450, stock: 0 }, [{ price: '1234.50', availability: 'https://schema.org/OutOfStock' }]],
  ['unpriced', { price: null }, []],
])('gives the exact price and availability of a product that is %s', async (title, variant, offers) => {
  await addProduct(server.db, { title, ...variant })
  expect((await crawl(`/products/${title}`)).data[0].offers ?? []).toMatchObject(offers)
})

it('prefers the merchant’s own title and description', async () => {
  await addProduct(server.db, { title: 'Jug' })
  await server.db.updateTable('products').set({ seo_title: 'A fine jug', seo_description: 'It pours.' })
    .where('slug', '=', 'jug').execute()
  expect(await crawl('/products/jug')).toMatchObject({
    title: 'A fine jug · Bodega', description: 'It pours.', data: [{ name: 'Jug' }, {}],
  })
})

it.each([
  ['/', '/'],
  ['/categories', '/categories'],
  ['/products?utm_source=mail&page=1', '/products'],
  ['/products?page=2', '/products?page=2'],
  ['/products?category=ceramics', '/categories/ceramics'],
])('offers %s for indexing as %s', async (path, canonical) => {
  const head = await crawl(path)
  expect(head).toMatchObject({ canonical: SITE + canonical, description: expect.any(String) })
  expect(head).not.toHaveProperty('robots')
})

it.each([
  '/cart', '/checkout', '/login', '/register', '/wishlist', '/no-such-page', '/search', '/search?q=mug',
  '/products?sort=title', '/products?page=99', '/categories/ceramics?inStock=true',
])('keeps %s out of the index', async (path) => {
  expect(await crawl(path)).toMatchObject({ robots: 'noindex', canonical: undefined })
})

it('leads crawlers from robots.txt to a sitemap of the public pages alone', async () => {
  await addProduct(server.db, { title: '湯呑み' })
  await addProduct(server.db, { title: 'Unfinished', status: 'draft' })
  expect(await (await fetch(`${server.url}/robots.txt`)).text()).toContain(`\nSitemap: ${SITE}/sitemap.xml\n`)

  const reply = await fetch(`${server.url}/sitemap.xml`)
  expect(reply.headers.get('content-type')).toContain('application/xml')
  const paths = [...(await reply.text()).matchAll(/<loc>https:\/\/shop\.example(.*?)<\/loc>/g)].map(match => match[1])
  expect(paths).toEqual(expect.arrayContaining([
    '/', '/products', '/categories', '/categories/ceramics', encodeURI('/products/湯呑み'),
  ]))
  expect(paths).not.toContain('/products/unfinished')
  expect(paths.filter(path => path.startsWith('/products/')))
    .toHaveLength((await visitor(server.url).get('/api/products')).body.total)
  expect((await fetch(`${server.url}/sitemap.xml?part=2`)).status).toBe(404)
})
