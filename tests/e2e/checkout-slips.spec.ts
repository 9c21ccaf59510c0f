import { expect, open, test } from './fixtures'
import {
  addToCart, checkoutField, fillInAddress, heading, newProduct, placeOrder, submitOrder, totalToPay,
} from './steps'

async function beginCheckout(page, shop, changes = {}) {
  await addToCart(page, (await newProduct(shop)).path)
  await open(page, '/checkout')
  await fillInAddress(page, { email: 'guest@example.com', ...changes })
  await totalToPay(page)
}

test('a missing state and a short postcode are caught beside their fields', async ({ page, shop }) => {
  await beginCheckout(page, shop, { region: '' })
  await submitOrder(page)
  await expect(checkoutField(page, 'State')).toHaveAccessibleDescription(/Enter your state/)

  await checkoutField(page, 'Country').selectOption('DE')
  await checkoutField(page, 'Postal code').fill('1011')
  await submitOrder(page)
  await expect(checkoutField(page, 'Postal code')).toHaveAccessibleDescription(/such as 10115/)
  await checkoutField(page, 'Postal code').fill('10117')
  await placeOrder(page)
})

test('an address that is changed after a lost reply is not taken for ordered @phone', async ({
  page, shop, allowStatus,
}) => {
  allowStatus(422, 503)
  await beginCheckout(page, shop, { line1: '1 First Street' })
  await page.route('**/api/checkout', route => route.fetch().then(() => route.fulfill({ status: 503 })), { times: 1 })
  await submitOrder(page)
  await expect(page.getByRole('main').getByRole('alert')).toContainText('try again')

  await checkoutField(page, 'Street address').fill('2 Second Street')
  await submitOrder(page)
  const notice = page.getByRole('main').getByRole('alert')
  await expect(notice).toContainText('Your changes were not taken')
  await expect(notice).toBeInViewport()
  await notice.getByRole('link').click()
  await expect(heading(page, 'Thank you for your order')).toBeVisible()
  await expect(page.getByText('1 First Street')).toBeVisible()
})

test('a code that was typed and never applied is not left out of the order', async ({ page, shop, allowStatus }) => {
  allowStatus(422)
  await beginCheckout(page, shop)
  const problem = page.getByRole('main').getByRole('alert')
  await checkoutField(page, 'Discount code').fill('welcome1')
  await submitOrder(page)
  await expect(problem).toContainText('We do not know that code')

  await checkoutField(page, 'Discount code').fill('welcome10')
  await submitOrder(page)
  await expect(problem).toContainText('We applied WELCOME10')
  expect((await placeOrder(page)).total).toBe('$17.00')
})
