import * as v from 'valibot'
import { expect, test } from 'vitest'
import { storeRule } from '#server/domain/redirects/rules'
import { RedirectFrom, RedirectTo } from '#shared/schemas/redirect'
import { addProduct, emptyShop } from '../../support/shop'

const OWN = { siteUrl: 'https://shop.example', languages: ['en', 'de', 'pt-BR'] }
const LOOP = { problem: { code: 'INVALID_INPUT', fields: { to: expect.stringContaining('loop') } } }

/** A shop with a mug that was once at /products/cup. Adds each `from to` in turn. */
async function addAll(rules) {
  const db = await emptyShop()
  await addProduct(db, { title: 'Mug' })
  const { id } = await db.selectFrom('products').select('id').executeTakeFirstOrThrow()
  await db.insertInto('former_slugs').values({ kind: 'product', slug: 'cup', record_id: id }).execute()
  const add = (rule, id?) => storeRule(db, OWN, { from: rule.split(' ')[0], to: rule.split(' ')[1] }, id)
  for (const rule of rules) await add(rule)
  return add
}

test.each([
  ['https://was.example/Old/?id=3', '/Old/?id=3'],
  ['https://was.example', '/'],
  ['www.was.example/old', '/old'],
  ['//was.example/old', '/old'],
  ['old/page.html', '/old/page.html'],
  ['index.php/old', '/index.php/old'],
  ['about.html', '/about.html'],
])('the old address %s is read as %s', (typed, path) => {
  expect(v.parse(RedirectFrom, typed)).toBe(path)
})

test.each([
  ['pages/about', '/pages/about'],
  ['/search?q=red mug', '/search?q=red%20mug'],
  ['https://blog.example/a#b', 'https://blog.example/a#b'],
])('the new address %s is read as %s', (typed, address) => {
  expect(v.parse(RedirectTo, typed)).toBe(address)
})

test.each([
  '', 'javascript:alert(1)', 'data:text/html,a', 'mailto:a@b.example', '//other.example', '/\\other.example',
  '/.//other.example', '/\t/other.example', '/a\r\nSet-Cookie: a=1', 'other.example/a', 'https://', 'https:other',
  'https://shop.example@other.example', `/${'a'.repeat(2000)}`,
])('%j is no new address', (typed) => {
  expect(v.is(RedirectTo, typed)).toBe(false)
})

test.each([
  [['/a /a']],
  [['/A /a/']],
  [['/é /%C3%89#top']],
  [['/a /a?b=1']],
  [['/a?b=1 /a?c=2&b=1']],
  [['/a /b/../a']],
  [['/a /de/a']],
  [['/a /pt-BR/a']],
  [['/de/a /a']],
  [['/a https://shop.example/a']],
  [['/a http://www.shop.example/a']],
  [['/a /b', '/c /a', '/b /c']],
  [['/de/b /a', '/a /b']],
  [['/products/mug /products/cup']],
  [['/products/mug /a', '/a /collections/x/products/cup']],
  [['/a /product/gone/', '/products/gone /a']],
])('the last of %j is refused as a loop', async (rules) => {
  const add = await addAll(rules.slice(0, -1))
  await expect(add(rules.at(-1))).rejects.toMatchObject(LOOP)
})

test.each([
  [['/a /b', '/b /c', '/z /a']],
  [['/a https://other.example/a']],
  [['/a?id=1 /a?id=2', '/a?id=2 /a']],
  [['/fr/a /a']],
  [['/de/a /b', '/pt-br/b /a']],
  [['/products/mug /cart']],
  [['/products/cup /products/mug', '/product/mug /products/mug']],
])('%j make no loop', async (rules) => {
  await expect(addAll(rules)).resolves.toBeDefined()
})

test('an edit cannot close a loop, and is not held up by the redirect that it replaces', async () => {
  const add = await addAll(['/a /b', '/b /c'])
  await expect(add('/b /a', 2)).rejects.toMatchObject(LOOP)
  await expect(add('/c /b', 2)).resolves.toEqual({ id: 2, from_path: '/c', to_path: '/b' })
})
