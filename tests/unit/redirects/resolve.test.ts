import { expect, test } from 'vitest'
import { normalizePath } from '#server/domain/redirects/paths'
import { findRedirect } from '#server/domain/redirects/resolve'
import { storeRedirects } from '../../support/redirects'
import { changeProduct, shopSelling } from './shop'

async function shopWithRules(rules) {
  const db = await shopSelling(['Mug', 'Cups'])
  await storeRedirects(db, rules)
  return db
}

test.each([
  ['/Caf%C3%A9/#menu', '/café'],
  ['/cafe\u0301//', '/café'],
  ['/Index.php/?ID=3', '/index.php?id=3'],
  ['/?', '/'],
  ['/a%3Fb%2541%00%FF', '/a%3fb%2541%00%ff'],
])('the key of %s is %s, which is its own key', (address, key) => {
  expect([normalizePath(address), normalizePath(key)]).toEqual([key, key])
})

test('a chain of redirects, platform addresses and former slugs is one hop', async () => {
  const db = await shopWithRules({ '/a': '/b#care', '/b': '/product/mug/?variant=1', '/c': '/collections/cups' })
  await changeProduct(db, 'mug', { slug: 'beaker' })
  expect(await findRedirect(db, '/A/?utm_source=x&variant=2')).toBe('/products/beaker?variant=1&utm_source=x#care')
  expect(await findRedirect(db, '/c')).toBe('/categories/cups')
})

test('a redirect with a query wins over one without, and uses that query up', async () => {
  const db = await shopWithRules({ '/index.php': '/cart', '/index.php?page=item&id=3': '/products/mug' })
  expect(await findRedirect(db, '/index.php?ref=x&page=item&id=3&gclid=Y')).toBe('/products/mug?ref=x&gclid=Y')
  expect(await findRedirect(db, '/index.php?id=4')).toBe('/cart?id=4')
})

test('a redirect from a product’s address applies only while the product is hidden', async () => {
  const db = await shopWithRules({ '/products/mug': '/categories/cups', '/old': '/products/mug' })
  expect(await findRedirect(db, '/old')).toBe('/products/mug')
  await changeProduct(db, 'mug', { status: 'archived' })
  for (const path of ['/old', '/collections/all/products/mug']) {
    expect(await findRedirect(db, path)).toBe('/categories/cups')
  }
})

test('a circle leads nowhere, and a redirect to what is gone leads where the merchant said', async () => {
  const db = await shopWithRules({ '/a': '/b?x=1', '/b': '/a', '/c': '/products/gone', '/products/d': '/product/d' })
  for (const path of ['/a', '/products/d']) expect(await findRedirect(db, path), path).toBeUndefined()
  expect(await findRedirect(db, '/c')).toBe('/products/gone')
})

test.each([
  ['//other.example', undefined],
  ['/\\other.example', undefined],
  ['/.//other.example', undefined],
  ['javascript:alert(1)', undefined],
  ['/a\r\nset-cookie: b', '/aset-cookie:%20b'],
  ['https://other.example/größe', 'https://other.example/gr%C3%B6%C3%9Fe'],
])('a stored destination %j is sent as %s', async (to, sent) => {
  expect(await findRedirect(await shopWithRules({ '/old': to }), '/old')).toBe(sent)
})
