import { expect, open, test } from './fixtures'
import {
  addToCart, cartLine, cartLink, drawer, fillInAddress, heading, newCustomer, newProduct, placeOrder, register, signIn,
  signOut,
} from './steps'

/** All that a tab holds: its text, the state of every store, and both storages. */
function contentsOf(page) {
  return page.evaluate(() => JSON.stringify([
    document.body.innerText,
    document.querySelector('#__nuxt').__vue_app__.config.globalProperties.$pinia.state.value,
    { ...localStorage },
    { ...sessionStorage },
  ], (_, value) => value instanceof Map ? [...value] : value))
}

test('signing in leads to the page that was wanted, if it is the shop’s own', async ({ page }) => {
  const sampleCustomer = page.getByRole('button', { name: 'Use the sample customer' })
  await open(page, '/account?page=2')
  await expect(heading(page, 'Sign in')).toBeVisible()
  await sampleCustomer.click()
  await expect(page).toHaveURL('/account?page=2')
  await expect(page.getByRole('banner')).toContainText('Sam Sample')

  await signOut(page)
  await open(page, '/login?next=//127.0.0.1/cart')
  await sampleCustomer.click()
  await expect(page).toHaveURL('/account')
})

test('sign-out leaves nothing for the next customer, and the cart waits for its owner', async ({
  page, context, shop,
}) => {
  const [bought, wanted] = [await newProduct(shop), await newProduct(shop)]
  await open(page, '/register')
  const first = await register(page, newCustomer('Greta First'))
  await addToCart(page, bought.path)
  await drawer(page).getByRole('link', { name: 'Check out' }).click()
  await fillInAddress(page, { line1: '7 Secret Lane' })
  await placeOrder(page)

  const otherTab = await context.newPage()
  await addToCart(otherTab, wanted.path)
  await drawer(otherTab).getByRole('link', { name: 'View cart' }).click()
  await otherTab.getByRole('link', { name: 'Account and orders' }).click()
  await expect(heading(otherTab, 'Your account')).toBeVisible()

  const traces = new RegExp([first.name, first.email, 'Secret Lane'].join('|'))
  for (const tab of [page, otherTab]) expect(await contentsOf(tab)).toMatch(traces)
  expect(await page.evaluate(() => JSON.stringify({ ...localStorage }))).toContain('jug-')

  await signOut(page)
  expect(await contentsOf(page)).not.toMatch(traces)
  await page.getByRole('banner').getByRole('link', { name: 'Sign in' }).click()
  await page.getByRole('link', { name: 'Create an account' }).click()
  await register(page, newCustomer('Sven Second'))
  await expect(otherTab).toHaveURL('/')
  await otherTab.getByRole('banner').getByRole('link', { name: 'Sven Second' }).click()

  for (const tab of [page, otherTab]) {
    await expect(tab.getByRole('banner')).toContainText('Sven Second')
    await expect(tab.getByText('No orders yet')).toBeVisible()
    await expect(cartLink(tab)).toHaveAccessibleName('Cart, 0 items')
    expect(await contentsOf(tab)).not.toMatch(traces)
    expect(await tab.evaluate(() => JSON.stringify({ ...localStorage }))).not.toContain('jug-')
  }

  await signOut(page)
  await page.getByRole('banner').getByRole('link', { name: 'Sign in' }).click()
  await signIn(page, first)
  await cartLink(page).click()
  await expect(cartLine(page, wanted.title)).toBeVisible()
})
