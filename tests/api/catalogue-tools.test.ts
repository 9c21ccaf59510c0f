import { beforeAll, expect, it } from 'vitest'
import { importCatalog } from '#server/domain/import/import-catalog'
import { visitor } from '../support/client'
import { deskOf } from '../support/desk'
import { addProduct } from '../support/shop'
import { refusal, serverForFile } from './harness'

const server = serverForFile()
let admin, save

beforeAll(async () => void ({ admin, save } = await deskOf(server)))

const importText = text => importCatalog(server.db, Buffer.from(text))
const preview = input => admin.post('/api/admin/products/bulk-preview', input)
const apply = async input =>
  admin.post('/api/admin/products/bulk', { ...input, version: (await preview(input)).body.version })
const listed = async query => (await visitor(server.url).get(`/api/products?${query}`)).body
const idOf = async (table, slug) =>
  (await server.db.selectFrom(table).select('id').where('slug', '=', slug).executeTakeFirstOrThrow()).id

it('changes 1,000 products of three variants each within 5 s, for each kind of change', async ({ annotate }) => {
  const rows = Array.from({ length: 3000 }, (_, at) => `Sock ${Math.floor(at / 3)},${'SML'[at % 3]},9.99,Socks`)
  await importText(`Title,Size,Price,Category\n${rows.join('\n')}`)
  const { body: gifts } = await admin.post('/api/admin/categories', { name: 'Gifts' })
  const filter = { category: 'socks' }
  for (const [change, query, total] of [
    [{ action: 'change_prices', percent: 5 }, 'minPrice=1049&maxPrice=1049', 1000],
    [{ action: 'add_category', categoryId: gifts.id }, 'category=gifts', 1000],
    [{ action: 'archive' }, 'q=sock', 0],
    [{ action: 'publish' }, 'q=sock&category=gifts', 1000],
    [{ action: 'remove_category', categoryId: gifts.id }, 'category=gifts', 0],
  ]) {
    const started = performance.now()
    expect((await apply({ filter, change })).body).toMatchObject({ total: 1000, changed: 1000 })
    const ms = Math.round(performance.now() - started)
    await annotate(`${change.action}: ${ms} ms`)
    expect(ms, change.action).toBeLessThan(5000)
    expect((await listed(query)).total, change.action).toBe(total)
  }
})

it('previews without writing, and makes the change once however often it is sent', async () => {
  await importText('Title,Price,Category\nPen,1.05,Desk\nFree pad,0,Desk\nInk,,Desk\n')
  const input = { filter: { category: 'desk' }, change: { action: 'change_prices', percent: -10 } }
  const { body } = await preview(input)
  expect(body).toMatchObject({ total: 3, changed: 1, items: [{ title: 'Pen', price: { before: 105, after: 94 } }] })
  const prices = async () => (await listed('category=desk')).items.map(card => card.price)
  expect(await prices()).toEqual([105, 0, null])

  const replies = await Promise.all([1, 2].map(() => admin.post('/api/admin/products/bulk', { ...input, ...body })))
  expect(replies.map(reply => reply.status).sort()).toEqual([200, 409])
  expect(await prices()).toEqual([94, 0, null])
})

it('changes nothing if one product cannot be changed, or does not exist', async () => {
  await addProduct(server.db, { title: 'Yacht', price: 3_900_000_000 })
  await addProduct(server.db, { title: 'Oar', price: 1000 })
  const ids = [await idOf('products', 'oar'), await idOf('products', 'yacht')]
  expect(await apply({ ids, change: { action: 'change_prices', percent: 10 } }))
    .toMatchObject(refusal(422, 'INVALID_INPUT', 'change.percent'))
  for (const chosen of [{ ids: [...ids, 999_999] }, { ids: [] }, {}]) {
    expect(await apply({ ...chosen, change: { action: 'archive' } }))
      .toMatchObject(refusal(422, 'INVALID_INPUT', 'ids'))
  }
  // A misspelt filter must not mean every product.
  expect((await apply({ filter: { categry: 'boats' }, change: { action: 'archive' } })).status).toBe(422)
  expect((await listed('q=oar')).items).toMatchObject([{ price: 1000 }])
})

it('duplicates a product as a draft, which only an administrator can preview', async () => {
  await importText(`Handle,Title,Body (HTML),Tags,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Qty,\
Variant Price,Variant Image\nvase,Vase,<div>Tall</div>,"a\\, b",Size,S,V-1,4,12,https://pictures.example/vase.jpg\n`)
  const [id, media] = [await idOf('products', 'vase'), `/media/${'a'.repeat(24)}-10x10`]
  await server.db.updateTable('images').set({ media }).where('product_id', '=', id).execute()
  const { body: original } = await admin.get(`/api/admin/products/${id}`)
  const { body: copy } = await admin.post(`/api/admin/products/${id}/duplicate`)
  expect(copy).toMatchObject({
    title: 'Vase (copy)', slug: 'vase-copy', status: 'draft', description: '<div>Tall</div>', tags: original.tags,
    images: original.images,
    variants: [{ values: ['S'], price: 1200, sku: '', stock: 0, image: original.images[0].source }],
  })
  expect((await admin.post(`/api/admin/products/${id}/duplicate`)).body.slug).toBe('vase-copy-2')
  expect((await admin.get(`/api/admin/products/${id}`)).body).toEqual(original)

  const page = await admin.get('/products/vase-copy?preview')
  expect(page).toMatchObject({ status: 200, body: expect.stringContaining('Shoppers cannot see this product') })
  const customer = visitor(server.url)
  await customer.register('curious@example.com')
  for (const path of ['/products/vase-copy?preview', '/api/products/vase-copy?preview']) {
    for (const other of [visitor(server.url), customer]) expect((await other.get(path)).status).toBe(404)
  }
  expect((await admin.get('/api/products/vase-copy')).status).toBe(404)
})

it('merges a category into its own child, with its products and the links to it', async () => {
  await importText('Type,Name,Regular price,Categories\nsimple,Cup,5,Pots > Cups\nsimple,Jar,5,Pots > Jars\n')
  const [pots, cups] = [await idOf('categories', 'pots'), await idOf('categories', 'cups')]
  const merge = into => admin.post(`/api/admin/categories/${pots}/merge`, { into })
  await save('look', {
    menu: [{ label: 'Pots', href: '/categories/pots?sort=title' }], sections: [{ kind: 'category', category: 'pots' }],
    footerLinks: [{ label: 'Pots', href: '/categories/pots' }, { label: 'Cups', href: '/categories/cups' }],
  })
  const { body: sale } = await admin.post('/api/admin/sales', { name: 'Cups', percent: 5, categoryIds: [cups] })
  for (const into of [pots, 999_999, cups]) {
    expect(await merge(into)).toMatchObject(refusal(422, 'INVALID_INPUT', 'into'))
  }

  await admin.request('DELETE', `/api/admin/sales/${sale.id}`)
  expect((await merge(cups)).body).toMatchObject({ slug: 'cups', products: 2 })
  expect((await listed('category=cups')).total).toBe(2)
  expect((await admin.get('/categories/pots')).headers.get('location')).toBe('/categories/cups')
  expect((await admin.get('/api/admin/settings/look')).body).toMatchObject({
    menu: [{ href: '/categories/cups?sort=title' }], footerLinks: [{ label: 'Cups' }], sections: [{ category: 'cups' }],
  })
  expect((await admin.get('/api/admin/export/products')).body).toContain('Cups > Jars')
})
