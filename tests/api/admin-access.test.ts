import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { visitor } from '../support/client'
import { apiRoutes, pageRoutes, withParameters } from '../support/routes'
import { serverForFile } from './harness'

const shop = serverForFile()

test('every route and page of the back office turns away a guest and a customer', async () => {
  const [guest, customer] = [visitor(shop.url), visitor(shop.url)]
  await customer.register('curious@example.com')
  const routes = apiRoutes().filter(({ path }) => path.startsWith('/api/admin'))
  const pages = pageRoutes().filter(path => path.startsWith('/admin'))
  expect(Math.min(routes.length, pages.length)).toBeGreaterThan(8)

  for (const { method, path } of routes) {
    const statusFor = async who =>
      (await who.request(method, withParameters(path), method === 'GET' ? undefined : {})).status
    expect([await statusFor(guest), await statusFor(customer)], `${method} ${path}`).toEqual([401, 403])
  }
  for (const path of pages.map(path => withParameters(path))) {
    const location = new URL((await guest.get(path)).headers.get('location'), shop.url)
    expect([location.pathname, location.searchParams.get('next'), (await customer.get(path)).status])
      .toEqual(['/login', path, 403])
  }
})

test('no script or style that a shopper\'s page names holds any of the back office', async () => {
  const folder = new URL('../../.output/public/_nuxt/', import.meta.url)
  const ofBackOffice = readdirSync(folder).filter(file => /\.(js|css)$/.test(file))
    .filter(file => /\/api\/admin|admin-(sidebar|table|form)/.test(readFileSync(new URL(file, folder), 'utf8')))
  expect(ofBackOffice.length).toBeGreaterThan(2)

  for (const path of ['/', '/products', '/cart', '/checkout', '/login']) {
    const { body } = await visitor(shop.url).get(path)
    expect(ofBackOffice.filter(file => body.includes(file)), path).toEqual([])
  }
})
