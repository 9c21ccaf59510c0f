import { administrator } from '../support/admin'
import { expect, open, recordApiCalls, test } from './fixtures'
import { heading, newProduct } from './steps'

test('Back shows the listing where it was left, without asking the server', async ({ page }) => {
  await open(page, '/products')
  const card = page.getByRole('main').getByRole('listitem').getByRole('link').nth(17)
  const title = await card.innerText()
  await card.evaluate(link => link.scrollIntoView({ block: 'center', behavior: 'instant' }))
  const scrolled = () => page.evaluate(() => Math.round(scrollY))
  const position = await scrolled()
  expect(position).toBeGreaterThan(500)

  await card.click()
  await expect(heading(page, title)).toBeVisible()
  await expect.poll(scrolled).toBe(0)

  // Move the pointer away, or it would hover over another card before the scroll is restored, and prefetch it.
  await page.mouse.move(0, 0)
  const calls = recordApiCalls(page)
  await page.goBack()
  await expect(heading(page, 'All products')).toBeVisible()
  await expect.poll(scrolled).toBe(position)
  await page.goForward()
  await expect(heading(page, title)).toBeVisible()
  expect(calls).toEqual([])
})

test('an unknown address gets the shop’s own error page, which leads back in', async ({ page, allowStatus }) => {
  allowStatus(404)
  for (const path of ['/no-such-page', '/products/no-such-product', '/categories/no-such-category']) {
    expect((await open(page, path)).status()).toBe(404)
    await expect(heading(page, 'We can’t find that page')).toBeVisible()
    await page.getByRole('link', { name: 'Browse the shop' }).click()
    await expect(heading(page, 'All products')).toBeVisible()
  }
})

test('a link that fails in the browser gets the error page, and Back leaves it', async ({
  page, shop, allowStatus,
}) => {
  allowStatus(404, 503)
  const jug = await newProduct(shop, { price: 1 })
  await open(page, '/products?sort=price-asc')
  await shop.db.updateTable('products').set({ status: 'draft' }).where('title', '=', jug.title).execute()

  await page.getByRole('link', { name: jug.title }).click()
  await expect(heading(page, 'We can’t find that page')).toBeVisible()
  await page.goBack()
  await expect(heading(page, 'All products')).toBeVisible()

  await page.route('**/api/products?*', route => route.fulfill({ status: 503 }), { times: 1 })
  await page.getByRole('link', { name: 'Next page' }).click()
  await expect(heading(page, 'Something went wrong')).toBeVisible()
  await page.getByRole('link', { name: 'Browse the shop' }).click()
  await expect(heading(page, 'All products')).toBeVisible()
})

test('a link to a place on a page scrolls there, on a hard load and in the app', async ({ page, shop }) => {
  const admin = await administrator(shop)
  const filler = '<p>Words.</p>'.repeat(80)
  const body = `<p><a href="#zurück">Below</a> <a href="?x=1#delivery">With a query</a></p>`
    + `${filler}<h2 id="delivery">Delivery</h2>${filler}<h2 id="zurück">Returns</h2>${filler}`
  const target = (await admin.post('/api/admin/pages', { title: `Terms ${crypto.randomUUID()}`, body })).body
  const links = `<p><a href="/pages/${target.slug}#delivery">To delivery</a> `
    + `<a href="/pages/${target.slug}#nowhere">To nowhere</a></p>`
  const start = (await admin.post('/api/admin/pages', { title: `Help ${crypto.randomUUID()}`, body: links })).body
  const section = name => page.getByRole('heading', { name, exact: true })

  await open(page, `/pages/${target.slug}#delivery`)
  await expect(section('Delivery')).toBeInViewport()
  await open(page, `/pages/${start.slug}`)
  await page.getByRole('link', { name: 'To delivery' }).click()
  await expect(section('Delivery')).toBeInViewport()
  await page.getByRole('link', { name: 'With a query' }).click()
  await expect(section('Delivery')).toBeInViewport()
  await page.getByRole('link', { name: 'Below' }).click()
  await expect(section('Returns')).toBeInViewport()

  await open(page, `/pages/${start.slug}`)
  await page.getByRole('link', { name: 'To nowhere' }).click()
  await expect(heading(page, target.title)).toBeInViewport()
  for (const { id } of [target, start]) await admin.request('DELETE', `/api/admin/pages/${id}`)
})
