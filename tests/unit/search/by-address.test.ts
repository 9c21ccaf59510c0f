import { expect, it } from 'vitest'
import { addressWords } from '#server/domain/search/address-words'
import { searchByAddress } from '#server/domain/search/by-address'
import { shopOf } from './shop'

const PRODUCTS = [
  'Blue mug', 'Blue jug', 'Linen apron', 'Linen cloth', 'Grüne Teekanne', '藍染のエプロン', 'The 2024 products collection',
  { title: 'Oak board', tags: 'kitchen', body: 'Nothing warps it.' },
  { title: 'Secret apron', status: 'draft' },
]

async function titlesFor(...paths) {
  const { db } = await shopOf(...PRODUCTS)
  const titles = PRODUCTS.map(product => product.title ?? product)
  return Promise.all(paths.map(async path => (await searchByAddress(db, path, 4)).map(id => titles[id - 1])))
}

it('puts first the product with most of the words, and shows no hidden one', async () => {
  expect(await titlesFor('/products/blue-linen-apron-old.html'))
    .toEqual([['Linen apron', 'Blue mug', 'Blue jug', 'Linen cloth']])
})

it.each([
  ['/collections/mugs/products/linen_apron_123/', 'Linen apron'],
  ['/collections/mugs/products/cloth', 'Linen cloth'],
  ['/product-category/mugs/page/2/', 'Blue mug'],
  ['/blue+apron', 'Linen apron'],
  ['/collections/kitchen', 'Oak board'],
  ['/shop/p/gruene-kanne', 'Grüne Teekanne'],
  [`/products/${encodeURIComponent('エプロン')}`, '藍染のエプロン'],
  ['/%E0%A4%/apron%00"*', 'Linen apron'],
])('finds for %s first %s', async (path, title) => {
  expect((await titlesFor(path))[0][0]).toBe(title)
})

it('finds nothing for words that name no product, for files, or for personal pages', async () => {
  const paths = [
    '', '/', '/collections/all/products/2024.html', '/the-end', '/nothing-here', '/img/apron.jpg', '/wp-content/apron',
    '/orders/apron',
  ]
  expect(await titlesFor(...paths)).toEqual(paths.map(() => []))
})

it('looks up six words at most, however long the address is', () => {
  expect(addressWords(`/${Array.from({ length: 100_000 }, (_, at) => `word${at}`).join('-')}`)).toHaveLength(6)
})
