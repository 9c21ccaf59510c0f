import { expect, open, recordApiCalls, test } from './fixtures'
import { heading } from './steps'

const OLD_MUG = '/products/old-morning-mug-2.html'
const missing = page => heading(page, 'We can’t find that page')
const offers = page => page.getByRole('heading', { name: 'Were you looking for this?' })
const mug = page => page.getByRole('main').getByRole('link', { name: 'Morning Mug' })

function goInApp(page, path) {
  return page.evaluate(to => void document.querySelector('#__nuxt').__vue_app__.$nuxt.$router.push(to), path)
}

test.beforeEach(({ allowStatus }) => allowStatus(404))

test('a missing page comes with its products, which lead back into the shop', async ({ page }) => {
  const calls = recordApiCalls(page)
  expect((await open(page, OLD_MUG)).status()).toBe(404)
  await mug(page).click()
  await expect(heading(page, 'Morning Mug')).toBeVisible()
  expect(calls.filter(call => call.includes('/search/'))).toEqual([])
})

test('each missing page that is opened in the app gets its own products', async ({ page }) => {
  await open(page, '/')
  for (const path of [OLD_MUG, '/old/morning-mug']) {
    await goInApp(page, path)
    await expect(missing(page)).toBeVisible()
    await expect(mug(page)).toBeVisible()
    await goInApp(page, '/no-such-page')
    await expect(offers(page)).toBeHidden()
    await expect(missing(page)).toBeVisible()
  }
})

test('a search that fails leaves the plain page', async ({ page, allowStatus }) => {
  allowStatus(503)
  await open(page, '/')
  await page.route('**/api/search/by-address?*', route => route.fulfill({ status: 503 }))
  await Promise.all([page.waitForResponse('**/api/search/by-address?*'), goInApp(page, OLD_MUG)])
  await expect(missing(page)).toBeVisible()
  await expect(offers(page)).toBeHidden()
})

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false })

  test('the products are there too', async ({ page }) => {
    await page.goto(OLD_MUG)
    await expect(offers(page)).toBeVisible()
    await expect(mug(page)).toHaveAttribute('href', '/products/morning-mug')
  })
})
