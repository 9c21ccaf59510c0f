import { sql } from 'kysely'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { moveRevision } from '#server/domain/catalog/revision'
import { importCatalog } from '#server/domain/import/import-catalog'
import { visitor } from '../support/client'
import { addProduct } from '../support/shop'
import { refusal, serverForFile } from './harness'

const CATALOG = `Handle,Title,Body (HTML),Type,Option1 Name,Option1 Value,Variant SKU,Variant Price,\
Variant Compare At Price,Variant Inventory Tracker,Variant Inventory Qty,Cost per item
mug,mug,<p>Stoneware</p>,Ceramics,Size,Small,MUG-S,12.50,15.00,shopify,40,7654.32
mug,,,,,Large,MUG-L,14.00,,shopify,0,
etagere,Étagère,,Furniture,Title,Default Title,,90.00,,,,
apron,Apron,,Textiles,Title,Default Title,,5.00,,,,
`

const server = serverForFile()
const get = path => visitor(server.url).get(path)
const slugsOf = async query => (await get(`/api/products?${query}`)).body.items.map(item => item.slug)

async function loseTable(name) {
  await sql.raw(`alter table ${name} rename to lost`).execute(server.db)
  onTestFinished(() => sql.raw(`alter table lost rename to ${name}`).execute(server.db))
}

describe('an empty shop', () => {
  it('says how to add products', async () => {
    expect(await get('/')).toMatchObject({ status: 200, body: expect.stringContaining('import products.csv') })
    expect((await get('/products')).status).toBe(200)
    expect((await get('/api/products')).body).toMatchObject({ items: [], total: 0 })
  })
})

describe('a stocked shop', () => {
  beforeAll(async () => {
    expect((await importCatalog(server.db, Buffer.from(CATALOG))).errors).toEqual([])
    for (let number = 10; number < 35; number++) await addProduct(server.db, { title: `Plate ${number}` })
    await addProduct(server.db, { title: 'Vase', price: null })
    await addProduct(server.db, { title: 'Draft', status: 'draft' })
  })

  it('lists public products, 24 a page', async () => {
    const { body } = await get('/api/products')
    expect(body).toMatchObject({ total: 29, page: 1, pageSize: 24, facets: expect.any(Object) })
    expect(body.items).toHaveLength(24)
    expect(body.items[0]).toMatchObject({ slug: 'mug', title: 'mug', price: 1250 })
    expect((await get('/api/products?page=3')).body).toMatchObject({ items: [], total: 29, page: 3 })
  })

  it.each([
    ['featured', ['mug', 'etagere', 'apron'], 'vase'],
    ['newest', ['vase', 'plate-34', 'plate-33'], 'mug'],
    ['price-asc', ['apron', 'plate-10', 'plate-11'], 'vase'],
    ['price-desc', ['etagere', 'mug', 'plate-34'], 'vase'],
    ['title', ['apron', 'etagere', 'mug'], 'vase'],
  ])('sorts by %s, with each product on exactly one page', async (sort, first, last) => {
    const slugs = [...await slugsOf(`sort=${sort}`), ...await slugsOf(`sort=${sort}&page=2`)]
    expect([slugs.slice(0, 3), slugs.at(-1)]).toEqual([first, last])
    expect([slugs.length, new Set(slugs).size]).toEqual([29, 29])
  })

  it('renders real links between pages, which keep the order', async () => {
    expect((await get('/products?sort=title')).body).toContain('href="/products?sort=title&amp;page=2"')
    expect((await get('/products?sort=title&page=2')).body).toContain('href="/products/vase"')
  })

  it.each([
    'page=0', 'page=-1', 'page=1.5', 'page=x&sort=y', 'category=%00',
  ])('ignores the senseless %s', async (query) => {
    expect(await slugsOf(query)).toEqual(await slugsOf(''))
  })

  it('narrows to a category', async () => {
    expect(await slugsOf('category=ceramics')).toEqual(['mug'])
  })

  it('describes a product and its variants, and keeps the cost to itself', async () => {
    const { body } = await get('/api/products/mug')
    const id = expect.any(Number)
    expect(body).toMatchObject({
      slug: 'mug',
      title: 'mug',
      descriptionHtml: '<p>Stoneware</p>',
      variants: [
        { id, sku: 'MUG-S', options: { Size: 'Small' }, price: 1250, compareAtPrice: 1500, available: true },
        { id, sku: 'MUG-L', options: { Size: 'Large' }, price: 1400, compareAtPrice: null, available: false },
      ],
    })
    expect(JSON.stringify(body) + (await get('/products/mug')).body).not.toContain('765432')
  })

  it.each([
    '/products/absent', '/products/draft', '/products/a%00b', '/categories/absent', '/orders/absent', '/no/such/page',
  ])('answers %s with the shop’s own 404 page', async (path) => {
    expect(await get(path)).toMatchObject({ status: 404, body: expect.stringContaining('We can’t find that page') })
  })

  it.each([
    '/api/products/absent', '/api/products/draft', '/api/products/a%00b', '/api/products?category=absent',
    '/api/absent',
  ])('answers %s with NOT_FOUND', async (path) => {
    expect(await get(path)).toMatchObject(refusal(404, 'NOT_FOUND'))
  })

  it.each(['/products/%E0%A4%A', '/categories/%', '/%zz'])('answers the garbled %s with the 404 page', async (path) => {
    expect(await get(path)).toMatchObject({ status: 404, body: expect.stringContaining('We can’t find that page') })
  })

  it.each(['/api/products/%E0%A4%A', '/api/orders/%'])('answers the garbled %s with NOT_FOUND', async (path) => {
    expect(await get(path)).toMatchObject(refusal(404, 'NOT_FOUND'))
  })

  it.each([
    ['the page’s own data', 'variants', '/api/products/mug'],
    ['the header’s data', 'settings', '/api/shop'],
  ])('shows its own 500 page when %s fails, and tells only the log why', async (_, table, route) => {
    // Without this, the response would still come from the caches.
    await moveRevision(server.db)
    await loseTable(table)
    const cause = new RegExp(`no such table: ${table}|${table}\\W+ does not exist`)
    const [page, reply] = [await get('/products/mug'), await get(route)]
    expect(page).toMatchObject({ status: 500, body: expect.stringContaining('The fault is ours') })
    expect(reply).toMatchObject(refusal(500, 'INTERNAL'))
    expect(page.body + JSON.stringify(reply.body)).not.toMatch(cause)
    await expect.poll(server.output).toMatch(cause)
  })

  it('is healthy only while the database answers', async () => {
    expect((await get('/api/health')).status).toBe(200)
    await loseTable('schema_version')
    expect(await get('/api/health')).toMatchObject(refusal(503, 'UNAVAILABLE'))
  })
})
