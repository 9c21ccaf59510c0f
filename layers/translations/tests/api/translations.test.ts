import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { expect, onTestFinished, test } from 'vitest'
import { refusal, serverForFile } from '../../../../tests/api/harness'
import { administrator } from '../../../../tests/support/admin'
import { visitor } from '../../../../tests/support/client'
import { createStorage } from '../../../../tests/support/database'
import { deskOf } from '../../../../tests/support/desk'
import { startServer } from '../../../../tests/support/server'
import { addProduct } from '../../../../tests/support/shop'

const shop = serverForFile({ LANGUAGES: 'en,de' })

const put = (admin, path, body) => admin.request('PUT', `/api/admin${path}`, body)

async function newProduct(title) {
  await addProduct(shop.db, { title })
  return shop.db.selectFrom('products').select(['id', 'slug']).where('title', '=', title).executeTakeFirstOrThrow()
}

test('a saved translation replaces the cached page of its language', async () => {
  const [admin, shopper] = [await administrator(shop), visitor(shop.url)]
  const { id, slug } = await newProduct('Teapot')
  expect((await shopper.get(`/de/products/${slug}`)).body).toContain('Teapot')

  expect(await put(admin, `/products/${id}/translations/de`, { title: 'Teekanne' }))
    .toMatchObject({ status: 200, body: { title: 'Teekanne', original: { title: 'Teapot' } } })
  expect((await shopper.get(`/de/products/${slug}`)).body).toContain('Teekanne')
  expect((await shopper.get(`/products/${slug}`)).body).not.toContain('Teekanne')
  expect((await shopper.get('/api/products?q=teekanne&lang=de')).body.total).toBe(1)
})

test('refuses an unknown language or record, the original language, and a text that is too long', async () => {
  const admin = await administrator(shop)
  const { id } = await newProduct('Jug')
  expect(await admin.get(`/api/admin/products/${id}/translations/xx`)).toMatchObject(refusal(404, 'NOT_FOUND'))
  expect(await admin.get(`/api/admin/products/${id}/translations/en`)).toMatchObject(refusal(422, 'INVALID_INPUT'))
  for (const folder of ['products', 'categories', 'pages']) {
    expect(await put(admin, `/${folder}/999999/translations/de`, {})).toMatchObject(refusal(404, 'NOT_FOUND'))
  }
  expect(await put(admin, `/products/${id}/translations/de`, { title: 'x'.repeat(5001) }))
    .toMatchObject(refusal(422, 'INVALID_INPUT', 'title'))
})

test('a language is prepared with its sheet, and then opened', async () => {
  const [admin, shopper] = [await administrator(shop), visitor(shop.url)]
  const { slug } = await newProduct('Bowl')
  const sheet = await admin.get('/api/admin/translations/fr/export')
  expect(sheet.headers.get('content-disposition')).toContain('translations-fr.csv')

  const filled = Buffer.from(sheet.body.replace('title,Bowl,', 'title,Bowl,Écuelle'))
  expect((await admin.post('/api/admin/translations/de/import', filled)).body.errors).toHaveLength(1)
  expect((await admin.post('/api/admin/translations/fr/import', filled)).body).toMatchObject({ saved: 1, errors: [] })
  expect((await admin.get('/api/admin/translations/fr')).body.progress.products.translated).toBe(1)
  expect((await shopper.get(`/fr/products/${slug}`)).status).toBe(404)

  expect(await put(admin, '/settings/languages', { languages: ['en', 'xx'] }))
    .toMatchObject(refusal(422, 'INVALID_INPUT', 'languages'))
  expect((await put(admin, '/settings/languages', { languages: ['en', 'de', 'fr'] })).body)
    .toMatchObject({ offered: ['en', 'de', 'fr'], original: 'en' })
  expect((await shopper.get(`/fr/products/${slug}`)).body).toContain('Écuelle')

  expect((await put(admin, '/settings/languages', { languages: [] })).body.offered).toEqual(['en', 'de'])
})

test('gives a shop of the first release languages, and its old customer and order the first of them', async () => {
  const storage = await createStorage({ postgres: false })
  writeFileSync(join(storage.dataDir, 'bodega.sqlite'), gunzipSync(readFileSync('tests/fixtures/shop-v12.sqlite.gz')))
  const old = await startServer({ LANGUAGES: 'fr,de' }, storage)
  onTestFinished(() => old.stop().then(storage.remove))
  const [ada, desk] = [visitor(old.url), await deskOf(old)]
  await ada.signIn('ada@example.com')

  const { lines: [line] } = (await ada.get('/api/orders/1001?lang=de')).body
  expect(line.lang).toBe('fr')
  const { id } = await old.db.selectFrom('products').select('id').where('slug', '=', line.slug).executeTakeFirst()
  await desk.admin.request('PUT', `/api/admin/products/${id}/translations/de`, { title: 'Zwiebelmuster' })
  expect((await ada.get('/api/products?q=zwiebel&lang=de')).body.items).toMatchObject([{ title: 'Zwiebelmuster' }])

  await ada.post('/api/auth/forgot-password?lang=de', { email: 'ada@example.com' })
  expect((await desk.mailsTo('ada@example.com')).at(-1).subject).toContain('mot de passe')
})
