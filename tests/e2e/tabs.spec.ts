import { expect, open, recordApiCalls, test } from './fixtures'
import { addToCart, cartLink, newProduct, register, signOut } from './steps'

test('cart, wishlist, theme and sign-in follow in another tab', async ({ page, context, shop }) => {
  const { title, path } = await newProduct(shop)
  const other = await context.newPage()
  await open(other, '/wishlist')
  await expect(other.getByText('Nothing saved yet')).toBeVisible()
  await open(page, path)
  const calls = recordApiCalls(other)

  await page.getByRole('button', { name: 'Dark' }).click()
  await expect(other.locator('html')).toHaveAttribute('data-theme', 'dark')
  await addToCart(page)
  await expect(cartLink(other)).toHaveAccessibleName('Cart, 1 item')
  expect(calls).toEqual([])

  await page.keyboard.press('Escape')
  const heart = page.getByRole('button', { name: `Save ${title} to wishlist` })
  await heart.click()
  await other.getByRole('button', { name: `Save ${title} to wishlist`, pressed: true }).click()
  await expect(heart).toHaveAttribute('aria-pressed', 'false')
  await heart.click()
  await expect(other.getByRole('link', { name: title })).toBeVisible()

  await open(page, '/register')
  const { name, email } = await register(page)
  await expect(other.getByRole('link', { name: title })).toBeVisible()
  await other.getByRole('banner').getByRole('link', { name }).click()
  await expect(other.getByText(email).first()).toBeVisible()

  await signOut(page)
  await expect(other).toHaveURL('/')
  await expect(other.getByRole('banner').getByRole('link', { name: 'Sign in' })).toBeVisible()
  await expect(cartLink(other)).toHaveAccessibleName('Cart, 0 items')
})

test('recent searches are the same in every tab', async ({ page, context }) => {
  const other = await context.newPage()
  const box = tab => tab.getByRole('combobox', { name: 'Search products' })
  for (const tab of [page, other]) await open(tab, '/')
  for (const [tab, words] of [[page, 'mug'], [other, 'lamp']]) {
    await box(tab).fill(words)
    await box(tab).press('Enter')
    await expect(tab).toHaveURL(`/search?q=${words}`)
  }
  for (const tab of [page, other]) {
    await box(tab).clear()
    await expect(tab.getByRole('listbox', { name: 'Recent searches' }).getByRole('option'))
      .toHaveText(['lamp', 'mug', 'Clear recent searches'])
  }
})
