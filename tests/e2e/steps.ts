import { randomUUID } from 'node:crypto'
import { slugify } from '../../shared/text'
import { ADDRESS, PASSWORD } from '../support/client'
import { addProduct } from '../support/shop'
import { expect, open } from './fixtures'

const unique = () => randomUUID().slice(0, 8)

export const heading = (page, name) => page.getByRole('heading', { level: 1, name })
export const drawer = page => page.getByRole('dialog', { name: 'Your cart' })
export const cartLink = page => page.getByRole('banner').getByRole('link', { name: /^Cart, / })
export const cartLine = (page, title) =>
  page.getByRole('list', { name: 'Items in your cart' }).getByRole('listitem').filter({ hasText: title })
export const orderButton = page => page.getByRole('button', { name: /^Place order/ })

/** Follows a link of the header's menu, which on a phone must be opened first. */
export async function chooseFromMenu(page, name) {
  const button = page.getByRole('button', { name: 'Menu', exact: true })
  if (await button.isVisible()) await button.click()
  await page.getByRole('banner').getByRole('link', { name, exact: true }).click()
}

export function newCustomer(name = 'Ada Buyer') {
  return { name, email: `${unique()}@example.com`, password: PASSWORD }
}

/** Adds a product that no other test uses. `variant` holds columns such as `price` and `stock`. */
export async function newProduct(shop, variant = {}) {
  const title = `Jug ${unique()}`
  return { title, path: `/products/${slugify(title)}`, variantId: await addProduct(shop.db, { title, ...variant }) }
}

/** Adds the product on screen, or the one at `path`, and leaves the drawer open once the server has saved it. */
export async function addToCart(page, path = undefined) {
  if (path) await open(page, path)
  const saved = page.waitForResponse('**/api/cart/lines')
  await page.getByRole('button', { name: 'Add to cart' }).click()
  expect((await saved).status()).toBe(200)
  await expect(drawer(page).getByRole('status').filter({ hasText: 'Cart updated' })).toBeAttached()
}

async function submitAccountForm(page, { email, password }, button) {
  const form = page.getByRole('main')
  await form.getByLabel('Email').fill(email)
  await form.getByLabel('Password', { exact: true }).fill(password)
  await form.getByRole('button', { name: button, exact: true }).click()
  await expect(page).not.toHaveURL(/\/(login|register)\b/)
}

/** Call this on the registration page. */
export async function register(page, customer = newCustomer()) {
  await page.getByLabel('Name', { exact: true }).fill(customer.name)
  await submitAccountForm(page, customer, 'Create account')
  return customer
}

/** Call this on the sign-in page. */
export function signIn(page, customer) {
  return submitAccountForm(page, customer, 'Sign in')
}

/** Works from any page, without a full page load. */
export async function signOut(page) {
  await page.getByRole('link', { name: 'Account and orders' }).click()
  await page.getByRole('button', { name: 'Sign out' }).click()
  await expect(page.getByText('You are signed out.')).toBeVisible()
}

const ADDRESS_LABELS = {
  name: 'Full name', line1: 'Street address', city: 'City', region: /^(State|Province|Region)/,
  postalCode: 'Postal code',
}

export const checkoutField = (page, label) => page.getByRole('main').getByLabel(label, { exact: true })

/** Call this on the checkout page. A guest gives an `email`; other keys replace parts of the address. */
export async function fillInAddress(page, { email, ...changes } = {}) {
  const address = { ...ADDRESS, ...changes }
  if (email) await checkoutField(page, 'Email').fill(email)
  await checkoutField(page, 'Country').selectOption(address.country)
  for (const [key, label] of Object.entries(ADDRESS_LABELS)) await checkoutField(page, label).fill(address[key])
}

/** Presses Tab until the control has the focus, which must then be on screen. */
export async function tabTo(control) {
  const element = await control.elementHandle()
  for (let stops = 0; stops < 150 && !await element.evaluate(self => self === document.activeElement); stops++) {
    await control.page().keyboard.press('Tab')
  }
  await expect(control).toBeFocused()
  await expect(control).toBeInViewport()
}

/** Like `fillInAddress`, for a guest in the default country, by keyboard alone. */
export async function typeAddress(page, email) {
  for (const [key, label] of Object.entries({ email: 'Email', ...ADDRESS_LABELS })) {
    await tabTo(checkoutField(page, label))
    await page.keyboard.type({ ...ADDRESS, email }[key])
  }
}

/** The total that the buyer is asked to agree to, as it is written. */
export async function totalToPay(page) {
  await expect(page.getByRole('main').locator('[aria-live][aria-busy=true]')).toHaveCount(0)
  return (await orderButton(page).innerText()).split('·')[1].trim()
}

/** Submits the checkout form, without checking the result. */
export function submitOrder(page) {
  return orderButton(page).click()
}

/** Orders, waits for the confirmation, and returns the order's number and the total that was agreed to. */
export async function placeOrder(page) {
  const total = await totalToPay(page)
  await submitOrder(page)
  await expect(heading(page, 'Thank you for your order')).toBeVisible()
  const [number] = /\d+/.exec(await page.getByRole('main').getByText(/^Order \d+/).textContent())
  return { number, total }
}

/** Sends a filled-in checkout form on to the test payment's page. */
export async function beginTestPayment(page) {
  await page.getByRole('radio', { name: /^Test payment/ }).check()
  await submitOrder(page)
  await expect(heading(page, 'Test payment')).toBeVisible()
}
