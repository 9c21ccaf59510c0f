import { expect, open, test } from './fixtures'
import { addToCart, checkoutField, fillInAddress, newProduct, orderButton, placeOrder } from './steps'

test('the total follows the code, the country and the method, and is the one ordered', async ({
  page, shop, allowStatus,
}) => {
  allowStatus(422)
  await addToCart(page, (await newProduct(shop, { price: 10_000, grams: 1500 })).path)
  await open(page, '/checkout')
  await expect(orderButton(page)).toContainText('$108.00')

  const code = page.getByLabel('Discount code')
  await code.fill('housewarming')
  await code.press('Enter')
  await expect(code).toHaveAccessibleDescription('HOUSEWARMING is for orders from $200.00. Add $100.00 more.')
  await code.fill('welcome10')
  await code.press('Enter')
  await expect(orderButton(page)).toContainText('$98.00')

  await page.getByRole('radio', { name: /^Express/ }).check()
  await expect(orderButton(page)).toContainText('$112.00')

  await checkoutField(page, 'Country').selectOption('BR')
  await expect(page.getByRole('alert').filter({ hasText: 'we do not ship to this country' })).toBeVisible()

  await fillInAddress(page, { email: 'guest@example.com', country: 'CA', region: 'Ontario', postalCode: 'K1A 0B1' })
  await expect(orderButton(page)).toContainText('$117.52')
  await placeOrder(page)
  await expect(page.getByRole('definition')).toHaveText(['$100.00', '−$10.00', '$14.00', '$13.52', '$117.52'])
})
