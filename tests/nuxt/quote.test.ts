import { mockNuxtImport } from '@nuxt/test-utils/runtime'
import { beforeEach, expect, test } from 'vitest'
import { fakeNetwork, newPinia } from './support'

let network
beforeEach(() => void (network = fakeNetwork()))
mockNuxtImport('useRequestFetch', () => () => (path, options) => network.fetch(path, options))

const to = country => ({ address: { country, region: '' }, shippingMethod: 'post' })

test('shows a refusal in place of the last total, and a total in place of that', async () => {
  const quote = useQuoteStore(newPinia({ quote: { current: { total: 5 }, refusal: null, loading: false } }))
  let loading = quote.load(to('AQ'))
  const request = await network.next()
  expect([request.route, quote.loading]).toEqual([
    'GET /api/checkout/quote?country=AQ&region=&postalCode=&shippingMethod=post',
    true,
  ])
  request.refuse({ code: 'NO_SHIPPING', message: 'Not there.' })
  await loading
  expect(quote.$state).toMatchObject({ current: null, refusal: { code: 'NO_SHIPPING' }, loading: false })

  loading = quote.load(to('DE'))
  ;(await network.next()).reply({ total: 7 })
  await loading
  expect(quote.$state).toEqual({ current: { total: 7 }, refusal: null, loading: false })
})

test('keeps the quote of a refused order over one that is still on its way', async () => {
  const quote = useQuoteStore(newPinia())
  const loading = quote.load(to('DE'))
  const slow = await network.next()
  quote.adopt({ total: 9 })
  slow.reply({ total: 7 })
  await loading
  expect(quote.$state).toEqual({ current: { total: 9 }, refusal: null, loading: false })
})
