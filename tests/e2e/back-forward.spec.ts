import { expect, hydrated, open, test } from './fixtures'
import { cartLink, newCustomer, newProduct } from './steps'

// Playwright turns the browser's back/forward cache off, so the tests send the event that it would.
const restore = page =>
  page.evaluate(() => void dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })))

test('Back to a page that the browser has kept shows the cart that was filled since', async ({ page, shop }) => {
  const { variantId } = await newProduct(shop)
  await open(page, '/products')
  await open(page, '/login')
  await page.request.post('/api/cart/lines', { data: { variantId, quantity: 2 } })
  await page.goBack()
  await expect(cartLink(page)).toHaveAccessibleName('Cart, 2 items')
})

test('a restored page loads the cart again, and forgets a customer who has signed out', async ({ page, shop }) => {
  const { variantId } = await newProduct(shop)
  await page.request.post('/api/auth/register', { data: newCustomer('Restored Ruth') })
  await open(page, '/products')
  await page.request.post('/api/cart/lines', { data: { variantId, quantity: 2 } })
  await restore(page)
  await expect(cartLink(page)).toHaveAccessibleName('Cart, 2 items')

  await page.request.post('/api/auth/logout')
  await restore(page)
  await expect(cartLink(page)).toHaveAccessibleName('Cart, 0 items')
  await expect(page.getByText('Restored Ruth')).toHaveCount(0)
})

test('a restored personal page is loaded again in full', async ({ page }) => {
  await page.request.post('/api/auth/register', { data: newCustomer() })
  await open(page, '/account')
  await page.request.post('/api/auth/logout')
  await Promise.all([page.waitForURL(/\/login\?next=/), restore(page)])
  await hydrated(page)
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Sign in')
})
