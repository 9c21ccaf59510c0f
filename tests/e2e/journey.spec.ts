import { expect, open, reload, test } from './fixtures'
import {
  addToCart, cartLine, cartLink, checkoutField, chooseFromMenu, drawer, fillInAddress, heading, placeOrder, register,
} from './steps'

async function pricesShown(page) {
  const cards = await page.getByRole('main').getByRole('listitem').filter({ hasText: '$' }).allInnerTexts()
  return cards.map(text => Number(/\$([\d,.]+)/.exec(text)[1].replaceAll(',', '')))
}

test('a visitor browses, registers and buys, and finds the order after a restart @phone', async ({ page, shop }) => {
  await test.step('sort and turn the page', async () => {
    await open(page, '/')
    await chooseFromMenu(page, 'Shop all')
    await page.getByLabel('Sort by').selectOption('Price, high to low')
    await expect(page).toHaveURL('/products?sort=price-desc')
    await page.getByRole('link', { name: 'Next page' }).click()
    await expect(page.getByRole('link', { name: 'Page 2' })).toHaveAttribute('aria-current', 'page')
    await expect(page).toHaveURL('/products?sort=price-desc&page=2')
    const prices = await pricesShown(page)
    expect(prices).toHaveLength(24)
    expect(prices).toEqual(prices.toSorted((a, b) => b - a))
  })

  await test.step('choose a variant, which the address keeps', async () => {
    await chooseFromMenu(page, 'Ceramics')
    await expect(heading(page, 'Ceramics')).toBeVisible()
    await page.getByRole('link', { name: 'Morning Mug' }).click()
    await page.getByRole('group', { name: 'Colour' }).getByRole('link', { name: 'Ink' }).click()
    await expect(page.getByText('Colour: Ink')).toBeVisible()
    await page.getByRole('group', { name: 'Size' }).getByRole('link', { name: 'Large' }).click()
    await expect(page.getByText('Size: Large')).toBeVisible()
    await reload(page)
    await expect(page.getByText('Colour: Ink')).toBeVisible()
    await expect(page.getByText('Size: Large')).toBeVisible()
  })

  await test.step('fill the cart', async () => {
    await addToCart(page)
    await expect(cartLine(page, 'Morning Mug')).toContainText('Ink / Large')
    await drawer(page).getByRole('button', { name: /^One more/ }).click()
    await drawer(page).getByRole('link', { name: 'Check out' }).click()
    await expect(cartLink(page)).toHaveAccessibleName('Cart, 2 items')
  })

  await test.step('register on the way to checkout', async () => {
    await page.getByRole('main').getByRole('link', { name: 'Sign in' }).click()
    await page.getByRole('link', { name: 'Create an account' }).click()
    const { email } = await register(page)
    await expect(checkoutField(page, 'Email')).toHaveValue(email)
  })

  await fillInAddress(page)
  const { number, total } = await placeOrder(page)
  await expect(cartLink(page)).toHaveAccessibleName('Cart, 0 items')

  await shop.restart()
  await open(page, '/account')
  await expect(page.getByRole('list', { name: 'Your orders' })).toContainText(total)
  await page.getByRole('link', { name: `Order ${number}` }).click()
  await expect(page.getByRole('main')).toContainText(/Morning Mug\s*Ink \/ Large\s*2 ×/)
})
