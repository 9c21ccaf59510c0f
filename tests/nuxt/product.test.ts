import { mockNuxtImport } from '@nuxt/test-utils/runtime'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { fakeNetwork, MUG, newPinia } from './support'

let network
beforeEach(() => void (network = fakeNetwork()))
mockNuxtImport('useRequestFetch', () => () => (path, options) => network.fetch(path, options))

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }))
afterEach(() => void vi.useRealTimers())

async function fetchInto(store, slug, product = { slug }) {
  const loading = store.loadProduct(slug)
  ;(await network.next()).reply(product)
  await loading
}

test('serves a hydrated product for two minutes, and then asks again', async () => {
  const store = useProductStore(newPinia({ product: { products: new Map([['mug', MUG]]), listings: new Map() } }))
  vi.advanceTimersByTime(119_000)
  void store.loadProduct('mug')
  expect(await network.unseen()).toEqual([])

  vi.advanceTimersByTime(1000)
  await fetchInto(store, 'mug', { ...MUG, title: 'New Mug' })
  expect(store.products.get('mug').title).toBe('New Mug')

  void store.loadProduct('mug')
  expect(await network.unseen()).toEqual([])
})

test('keeps 40 products, and drops the one that was used longest ago', async () => {
  const store = useProductStore(newPinia())
  for (let index = 0; index < 40; index++) await fetchInto(store, `mug-${index}`)
  await store.loadProduct('mug-0')
  await fetchInto(store, 'jug')

  expect(store.products.size).toBe(40)
  expect(['mug-0', 'mug-1', 'jug'].filter(slug => store.products.has(slug))).toEqual(['mug-0', 'jug'])
})

async function prefetchInto(store, items) {
  const loading = store.prefetchProducts(items.map(({ slug }) => slug))
  ;(await network.next()).reply({ items })
  await loading
}

test('can show a prefetched product for two minutes, and still asks the server when it is loaded', async () => {
  const store = useProductStore(newPinia())
  await prefetchInto(store, [{ slug: 'mug', title: 'Early' }, { slug: 'jug' }])
  expect([store.canShowProduct('mug'), store.products.get('mug').title]).toEqual([true, 'Early'])

  vi.advanceTimersByTime(119_000)
  await fetchInto(store, 'mug', { slug: 'mug', title: 'Checked' })
  void store.loadProduct('mug')
  expect([store.products.get('mug').title, await network.unseen()]).toEqual(['Checked', []])

  vi.advanceTimersByTime(1000)
  expect(['mug', 'jug', 'urn'].map(store.canShowProduct)).toEqual([true, false, false])
})

test('lets no late prefetch replace a product that was loaded meanwhile', async () => {
  const store = useProductStore(newPinia())
  const prefetching = store.prefetchProducts(['mug'])
  const batch = await network.next()
  await fetchInto(store, 'mug', { slug: 'mug', title: 'New' })
  batch.reply({ items: [{ slug: 'mug', title: 'Old' }] })
  await prefetching
  expect(store.products.get('mug').title).toBe('New')
})

test('makes one request for two callers who want the same product', async () => {
  const store = useProductStore(newPinia())
  const both = Promise.all([store.loadProduct('mug'), store.loadProduct('mug')])
  ;(await network.next()).reply(MUG)
  expect(await network.unseen()).toEqual([])
  await both
  expect(store.products.get('mug')).toEqual(MUG)
})

test('does not remember a failure', async () => {
  const store = useProductStore(newPinia())
  const loading = store.loadProduct('mug')
  ;(await network.next()).refuse({ code: 'NOT_FOUND', message: 'No such product.' })
  await expect(loading).rejects.toMatchObject({ status: 404 })

  await fetchInto(store, 'mug')
  expect(store.products.has('mug')).toBe(true)
})
