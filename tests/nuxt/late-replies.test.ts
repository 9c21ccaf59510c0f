import { mockNuxtImport, mountSuspended } from '@nuxt/test-utils/runtime'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { readListingQuery } from '#shared/listing-query'
import { resetStores } from '../../plugins/pinia/reset'
import { allStores, fakeNetwork, newPinia, textOf } from './support'

let network
beforeEach(() => void (network = fakeNetwork()))
mockNuxtImport('useRequestFetch', () => () => (path, options) => network.fetch(path, options))

/** A response that fits any store. Its mark then appears in the store's state. */
const marked = mark =>
  ({ mark, user: { mark }, items: [{ slug: mark }], slugs: [mark], ids: [mark], firstRows: [], orders: mark })

const ARGUMENTS = {
  'admin-settings.load': 'tax',
  'admin-translations.load': { kind: 'product', id: 1, language: 'de' },
  'quote.load': { address: {} },
  'product.loadListing': readListingQuery({}),
}

/** Every store action named `load…` or `open`, each in its own Pinia. New ones are found automatically. */
function loadsOfStoresBut(...exempt) {
  const loads = allStores().filter(({ $id }) => !exempt.includes($id)).flatMap((useStore) => {
    const actions = Object.entries(useStore(newPinia())).filter(([name, value]) =>
      /^(load|open$)/.test(name) && typeof value === 'function')
    return actions.map(([action]) => {
      const pinia = newPinia({ auth: { user: { id: 1 } } })
      useRecentlyViewedStore(pinia).record('mug')
      const [store, name] = [useStore(pinia), `${useStore.$id}.${action}`]
      return { name, pinia, store, load: () => store[action](ARGUMENTS[name] ?? '1') }
    })
  })
  expect(loads.length).toBeGreaterThan(25)
  return loads
}

test('every load aborts the request that it overtakes, and drops its reply', async () => {
  // These two keep each reply under its own key, so their order does not matter.
  for (const { name, store, load } of loadsOfStoresBut('product', 'productReviews')) {
    const first = load()
    const slow = await network.next()
    const second = load()
    ;(await network.next()).reply(marked('newer'))
    await second
    slow.reply(marked('older'))
    await first
    expect.soft([slow.signal?.aborted, textOf(store).match(/newer|older/)?.[0]], name).toEqual([true, 'newer'])
  }
})

test('every load drops a reply that comes after sign-out', async () => {
  // The shop store holds no visitor data, and the auth store is the one that triggers the reset.
  for (const { name, pinia, store, load } of loadsOfStoresBut('shop', 'auth')) {
    const loading = load()
    const slow = await network.next()
    // Too late for an abort to stop it.
    slow.reply(marked('private'))
    resetStores(pinia)
    const blank = textOf(store)
    await loading
    expect.soft([slow.signal?.aborted, textOf(store)], name).toEqual([true, blank])
  }
})

test('an overtaken load ends when the newer one has, and its own failure is nobody’s concern', async () => {
  const orders = useAdminOrdersStore(newPinia())
  const first = orders.open(1001).then(() => orders.current)
  const slow = await network.next()
  void orders.open(1002)
  slow.refuse({ code: 'NOT_FOUND', message: 'There is no order 1001.' })
  ;(await network.next()).reply({ number: 1002 })
  expect(await first).toEqual({ number: 1002 })
})

test('two groups of settings load side by side', async () => {
  const settings = useAdminSettingsStore(newPinia())
  const both = Promise.all([settings.load('tax'), settings.load('look')])
  for (const version of ['a', 'b']) (await network.next()).reply({ version })
  await both
  expect(settings.groups).toEqual({ tax: { version: 'a' }, look: { version: 'b' } })
})

test('a page that waits for a product still gets it when the cache is emptied meanwhile', async () => {
  const product = useProductStore()
  const mounting = mountSuspended({
    async setup() {
      await usePageLoad(() => product.loadProduct('mug'))
      return () => product.products.get('mug')?.title
    },
  })
  const stale = await vi.waitFor(network.next)
  product.$reset()
  stale.reply({ title: 'Old' })
  ;(await network.next()).reply({ title: 'New' })
  expect((await mounting).text()).toBe('New')
})

describe('the reply to a write', () => {
  async function openOrder(orders, number) {
    const opening = orders.open(String(number))
    ;(await network.next()).reply({ number })
    await opening
  }

  test.each([
    [1002, { number: 1002 }],
    [1001, { number: 1001, status: 'refunded' }],
  ])('to order 1001 suits the screen of order %i', async (next, shown) => {
    const orders = useAdminOrdersStore(newPinia())
    await openOrder(orders, 1001)
    const refunding = orders.act(1001, 'refund')
    const slow = await network.next()
    await openOrder(orders, next)
    slow.reply({ number: 1001, status: 'refunded' })
    await refunding
    expect(orders.current).toEqual(shown)
  })

  test.each([
    ['admin-orders', useAdminOrdersStore, store => store.act(1001, 'pay')],
    ['admin-settings', useAdminSettingsStore, store => store.save('tax', {})],
    ['admin-stock', useAdminStockStore, store => store.save({ id: 1, title: 'private', values: [], stock: 1 }, '2')],
    ['account', useAccountStore, store => store.rename({ name: 'Ada' })],
    ['wishlist', useWishlistStore, store => store.toggle('mug')],
    ['cart', useCartStore, store => store.setQuantity(1, 2)],
  ])('refills nothing after sign-out: %s', async (_name, useStore, write) => {
    const pinia = newPinia()
    void write(useStore(pinia)).catch(() => undefined)
    const slow = await network.next()
    resetStores(pinia)
    slow.reply({ ...marked('private'), lines: [] })
    expect(await network.unseen()).toEqual([])
    expect(JSON.stringify(pinia.state.value)).not.toContain('private')
    expect(useToastStore(pinia).toasts).toEqual([])
  })

  test('that was still waiting its turn at sign-out is never asked for', async () => {
    const pinia = newPinia()
    const wishlist = useWishlistStore(pinia)
    const both = Promise.all([wishlist.toggle('mug'), wishlist.toggle('jug')])
    const first = await network.next()
    resetStores(pinia)
    first.reply({ slugs: ['mug'] })
    expect(await network.unseen()).toEqual([])
    await both
  })
})
