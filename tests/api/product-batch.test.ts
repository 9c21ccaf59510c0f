import { expect, it } from 'vitest'
import { visitor } from '../support/client'
import { addProduct } from '../support/shop'
import { serverForFile } from './harness'

const shop = serverForFile()

const get = path => visitor(shop.url).get(path)
const batch = slugs => get(`/api/product-batch?${new URLSearchParams(slugs.map(slug => ['slug', slug]))}`)
const setColumns = (slug, columns) => shop.db.updateTable('products').set(columns).where('slug', '=', slug).execute()

it('gives public products as their own route does, in the order asked, and each once', async () => {
  for (const title of ['Mug', 'Jug', 'Secret']) await addProduct(shop.db, { title })
  await setColumns('secret', { status: 'draft' })
  expect((await batch(['jug', 'none', 'secret', 'mug', 'jug'])).body)
    .toEqual({ items: [(await get('/api/products/jug')).body, (await get('/api/products/mug')).body] })
  expect((await batch([])).body).toEqual({ items: [] })
})

it('leaves out a product that would take the reply past its budget', async () => {
  for (const title of ['Long', 'Longer', 'Short']) await addProduct(shop.db, { title })
  for (const slug of ['long', 'longer']) await setColumns(slug, { description_html: `<p>${'word '.repeat(8000)}</p>` })
  expect((await batch(['long', 'longer', 'short'])).body.items.map(({ slug }) => slug)).toEqual(['long', 'short'])
})

it('refuses more than 12 products', async () => {
  expect((await batch(Array(12).fill('none'))).status).toBe(200)
  const { status, body } = await batch(Array(13).fill('none'))
  expect([status, JSON.stringify(body)]).toEqual([422, expect.stringContaining('Ask for at most 12 products.')])
})
