import { SORTS } from '../shared/listing-query'
import type { Listing, Product } from '../shared/types/catalog'
import { COLOURS, type Generated, KINDS, MATERIALS, SIZES } from './catalog'
import { pick, seededDice } from './dice'
import { call } from './load'

// What the benchmark's shoppers do.

type Paths = () => string

export function variedPaths(products: Generated[]): Record<'filtered' | 'search' | 'product' | 'listing', Paths> {
  const dice = seededDice(1)
  const anyProduct = (): Generated | undefined => products[dice(products.length)]
  const rareWord = (): string => anyProduct()?.title.split(' ')[0] ?? ''
  // Stepping by a prime visits every product before any is repeated.
  let visited = 0
  const searches = [
    rareWord,
    () => pick(dice, KINDS),
    () => `${pick(dice, MATERIALS)} ${pick(dice, KINDS)}`,
    () => pick(dice, MATERIALS).slice(0, 4),
    () => rareWord().replace(/^(.{3})./, '$1x'),
  ]
  // A maximum above every price changes no result, but makes each query unique, so that no cache answers it.
  let ceiling = 1_000_000
  const filters = [
    () => `option.Colour=${pick(dice, COLOURS)}`,
    () => `option.Size=${pick(dice, SIZES)}`,
    () => `minPrice=${dice(100) * 100}`,
    () => 'inStock=true',
  ]
  return {
    listing: () => `/products?page=${1 + dice(10)}`,
    product: () => `/products/${products[visited++ * 7919 % products.length]?.slug}`,
    search: () => `/search?q=${encodeURIComponent(searches[dice(searches.length)]?.() ?? '')}&maxPrice=${ceiling++}`,
    filtered() {
      const path = dice(2) ? '/products' : `/categories/${pick(dice, KINDS).toLowerCase()}`
      const first = dice(filters.length)
      const chosen = filters.filter((_, index) => index === first || !dice(3)).map(filter => filter())
      return `${path}?${chosen.join('&')}&sort=${pick(dice, SORTS)}&maxPrice=${ceiling++}`
    },
  }
}

async function read<Reply>(port: number, path: string): Promise<Reply> {
  return await (await fetch(`http://127.0.0.1:${port}${path}`)).json() as Reply
}

/** One variant in stock of each of the first 24 products. */
export async function goodsForSale(port: number): Promise<Product['variants']> {
  const { items } = await read<Listing>(port, '/api/products?inStock=true')
  const products = await Promise.all(items.map(({ slug }) => read<Product>(port, `/api/products/${slug}`)))
  return products.flatMap(({ variants }) => variants.find(variant => variant.available) ?? [])
}

function cookieOf(headers: { 'set-cookie'?: string[] }): { cookie: string } {
  return { cookie: headers['set-cookie']?.[0]?.split(';')[0] ?? '' }
}

/** The headers of a signed-in customer with three lines in the cart. */
export async function customerWithCart(port: number): Promise<{ cookie: string }> {
  const account = { email: 'shopper@example.com', name: 'Sam Shopper', password: 'a long enough password' }
  const headers = cookieOf(await call(port, { path: '/api/auth/register', body: account }))
  for (const { id } of (await goodsForSale(port)).slice(0, 3)) {
    await call(port, { path: '/api/cart/lines', headers, body: { variantId: id, quantity: 1 } })
  }
  return headers
}

/** Fills the carts of `count` guests, and returns a function that checks out the next one. */
export async function queueAtCheckout(port: number, count: number): Promise<() => Promise<unknown>> {
  const goods = await goodsForSale(port)
  const address = {
    name: 'Sam Shopper', line1: '1 Main Street', city: 'Portland', region: 'OR', postalCode: '97201', country: 'US',
  }
  const queue: { cookie: string, expectedTotal: number }[] = []
  while (queue.length < count) {
    const { id, price } = goods[queue.length % goods.length] ?? {}
    const { cookie } = cookieOf(await call(port, { path: '/api/cart/lines', body: { variantId: id, quantity: 1 } }))
    queue.push({ cookie, expectedTotal: Number(price) })
  }
  return async () => {
    const buyer = queue.pop()
    if (!buyer) return false
    const headers = { 'cookie': buyer.cookie, 'x-forwarded-for': `198.51.100.${queue.length % 250}` }
    const body = { email: 'guest@example.com', address, expectedTotal: buyer.expectedTotal }
    return call(port, { path: '/api/checkout', headers, body })
  }
}
