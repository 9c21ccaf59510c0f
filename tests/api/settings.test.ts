import { spawnSync } from 'node:child_process'
import { expect, it } from 'vitest'
import { writeSetting } from '#server/domain/settings/stored-settings'
import { fromDecimal } from '#shared/money'
import { visitor } from '../support/client'
import { freePort } from '../support/process'
import { addProduct } from '../support/shop'
import { serverForFile } from './harness'

const server = serverForFile({ SITE_URL: 'https://shop.example', SHOP_NAME: 'Corner Shop', CURRENCY: 'jpy' })

it('takes its name and currency from the environment', async () => {
  expect((await visitor(server.url).get('/api/shop')).body).toMatchObject({ name: 'Corner Shop', currency: 'JPY' })
})

it('marks the session cookie Secure, and asks for https alone, when its address is https', async () => {
  const { headers } = await visitor(server.url).register('ada@example.com')
  expect(headers.get('set-cookie').split('; ')).toContain('Secure')
  expect(headers.get('strict-transport-security')).toBe('max-age=31536000')
})

it.each([
  ['JPY', '1980', 1, 1980, '¥1,980'],
  ['KWD', '12.345', 1, 12_345, 'KWD\u00a012.345'],
  ['VND', '1050000', 3000, 3_150_000_000, '₫3,150,000,000'],
])('keeps %s exact in the cart, the order and their pages', async (currency, price, quantity, total, shown) => {
  await writeSetting(server.db, 'currency', currency)
  const buyer = visitor(server.url)
  const variant = await addProduct(server.db, { title: currency, price: fromDecimal(price, currency) })
  expect((await buyer.add(variant, quantity)).body).toMatchObject({ lines: [{ total }], subtotal: total })
  expect((await buyer.get('/cart')).body).toContain(shown)
  const { redirectUrl } = (await buyer.checkOut()).body
  expect((await buyer.get(`/api${redirectUrl}`)).body).toMatchObject({ currency, subtotal: total, total })
  expect((await buyer.get(redirectUrl)).body).toContain(shown)
})

it.each([
  ['CURRENCY', 'dollars', 'must be a currency code'],
  ['CURRENCY', 'EUR', 'is EUR, but this shop has prices in'],
  ['DATABASE_URL', 'shop.db', 'must begin with postgres://'],
  ['SITE_URL', 'shop.example', 'must be an address'],
  ['PORT', '70000', 'must be a number'],
  ['WORKERS', '0', 'must be a number from 1 to 64'],
  ['WORKERS', '65', 'must be a number from 1 to 64'],
  ['WORKERS', 'all', 'must be a number from 1 to 64'],
  ['TRUST_PROXY', 'true', 'must be the number of proxies'],
  ['PAGE_CACHE', 'no', 'must be true or false'],
  ['THIRD_PARTY_HOSTS', 'https://a.example;script-src', 'must be addresses without a path'],
  ['STRIPE_SECRET_KEY', 'pk_test_1', 'must begin with sk_'],
])('will not start with %s=%s, and says why in one line', async (name, value, cause) => {
  await addProduct(server.db, { title: `${name} ${value}` })
  const env = { ...server.env, PORT: String(await freePort()), [name]: value }
  const { status, stderr } = spawnSync(process.execPath, ['.output/server/index.mjs'], {
    env, encoding: 'utf8', timeout: 60_000,
  })
  expect(stderr).toMatch(new RegExp(`^Bodega cannot start\\. ${name} ${cause}.*\n$`))
  expect(status).toBe(1)
})

it('names the setting when its port is taken, or its database does not answer', async () => {
  const start = env => spawnSync(process.execPath, ['.output/server/index.mjs'], {
    env: { ...server.env, ...env }, encoding: 'utf8', timeout: 60_000,
  })
  expect(start({ CURRENCY: '' })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Bodega cannot start\. Check HOST and PORT: .*\n$/),
  })
  expect(start({
    PORT: String(await freePort()),
    DATABASE_URL: `postgres://shop:secret@127.0.0.1:${await freePort()}/shop`,
  }))
    .toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        /^Bodega cannot start\. Cannot open the database at DATABASE_URL: (?!.*secret).*\n$/,
      ),
    })
})
