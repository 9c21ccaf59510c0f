import { expect, reload, test } from './fixtures'
import { addToCart, cartLink, drawer, newProduct } from './steps'

test('fast clicks end as the server has them, and a failure is undone and explained', async ({
  page, shop, allowStatus,
}) => {
  allowStatus(503)
  await addToCart(page, (await newProduct(shop)).path)
  const more = drawer(page).getByRole('button', { name: /^One more/ })
  const quantity = drawer(page).getByRole('textbox', { name: /^Quantity/ })
  const savedQuantity = async () => (await (await page.request.get('/api/cart')).json()).lines[0].quantity

  // Hold the first request until the last click. A request that is not queued would then arrive before it.
  let release
  const released = new Promise(resolve => release = resolve)
  await page.route('**/api/cart/lines/*', route => released.then(() => route.continue()), { times: 1 })
  for (let click = 0; click < 10; click++) await more.click()
  await expect(quantity).toHaveValue('11')
  expect(await savedQuantity()).toBe(1)

  release()
  await expect(drawer(page).getByRole('status').filter({ hasText: 'Cart updated: 11 items.' })).toBeAttached()
  expect(await savedQuantity()).toBe(11)

  await page.route('**/api/cart/lines/*', route => route.fulfill({ status: 503 }), { times: 1 })
  await more.click()
  await expect(drawer(page).getByRole('alert')).toContainText('We could not change your cart')
  await expect(quantity).toHaveValue('11')

  await reload(page)
  await expect(cartLink(page)).toHaveAccessibleName('Cart, 11 items')
})
