import { once } from 'node:events'
import { createServer } from 'node:http'
import * as h3 from 'h3'
import { afterAll, expect, it, vi } from 'vitest'
import { checkoutOptions } from '#server/domain/checkout/options'
import { paymentProviders } from '#server/domain/payment-providers/providers'
import { readSettings } from '#server/settings'
import { useProviders } from '#server/utils/payments'
import { useDb } from '#server/utils/shop'
import { shopWithCart } from './buying'
import { createVoucher, sign } from './voucher-provider'

vi.mock('#server/utils/payments')
vi.mock('#server/utils/shop')

// Test files share their worker's modules, so the mocks need fresh ones, and must not outlive this file.
vi.hoisted(() => vi.resetModules())
afterAll(() => {
  for (const path of ['#server/utils/payments', '#server/utils/shop']) vi.doUnmock(path)
  vi.unstubAllGlobals().resetModules()
})

// Nitro would auto-import these.
for (const [name, helper] of Object.entries(h3)) vi.stubGlobal(name, helper)
const { default: webhookRoute } = await import('#server/api/webhooks/[provider].post')
const app = h3.createApp({ onError: (error, event) => h3.sendError(event, error) })
  .use(h3.createRouter().post('/api/webhooks/:provider', webhookRoute))
const server = createServer(h3.toNodeListener(app)).listen(0, '127.0.0.1')
await once(server, 'listening')
afterAll(() => void server.close())

const SECRET = 'a long secret'
const STRIPE_KEYS = { STRIPE_SECRET_KEY: 'sk_test_1', STRIPE_WEBHOOK_SECRET: 'whsec_1' }

/** A shop with all of its own providers and the voucher one, and an order that waits for a voucher. */
async function awaitingVoucher() {
  const settings = readSettings({ ...STRIPE_KEYS, DEMO: 'true', VOUCHER_SECRET: SECRET })
  const providers = [...paymentProviders(settings), createVoucher(settings)]
  const shop = await shopWithCart()
  vi.mocked(useProviders).mockReturnValue(providers)
  vi.mocked(useDb).mockReturnValue(shop.db)
  const { order, redirectUrl } = await shop.place(providers.at(-1))
  const body = JSON.stringify({ key: redirectUrl.split('/').at(-1), amount: order.total, currency: order.currency })

  async function sendWebhook(provider, secret) {
    const headers = { 'Voucher-Signature': sign(body, secret) }
    const url = `http://127.0.0.1:${server.address().port}/api/webhooks/${provider}`
    return (await fetch(url, { method: 'POST', headers, body })).status
  }
  return { ...shop, providers, sendWebhook }
}

it('offers a second provider at checkout, and takes its payment through its own webhook', async () => {
  const shop = await awaitingVoucher()
  const { paymentMethods } = await checkoutOptions(shop.db, 'en', shop.providers)
  expect(paymentMethods.map(({ id }) => id)).toEqual(['invoice', 'stripe', 'test', 'voucher'])

  expect(await shop.sendWebhook('voucher', SECRET)).toBe(200)
  expect(await shop.order()).toMatchObject({ status: 'paid', paymentMethod: 'voucher' })
  expect(await shop.mails()).toEqual(['confirmation'])
})

it.each([
  ['with the wrong signature', 'voucher', 'another secret', 400],
  ['at another provider’s URL', 'stripe', SECRET, 400],
  ['for a provider that has none', 'test', SECRET, 404],
  ['for an unknown provider', 'nobody', SECRET, 404],
])('refuses a webhook %s', async (_, provider, secret, status) => {
  const shop = await awaitingVoucher()
  expect(await shop.sendWebhook(provider, secret)).toBe(status)
  expect((await shop.order()).status).toBe('awaiting_payment')
})

it('lets a provider read and check its own settings', () => {
  expect(createVoucher(readSettings({ VOUCHER_SECRET: '' }))).toBeNull()
  expect(() => createVoucher(readSettings({ VOUCHER_SECRET: 'short' })))
    .toThrow('VOUCHER_SECRET must have at least 8 characters.')
})
