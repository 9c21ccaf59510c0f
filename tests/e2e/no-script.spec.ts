import { PASSWORD } from '../support/client'
import { expect, hydrated, test } from './fixtures'
import {
  cartLine, cartLink, checkoutField, chooseFromMenu, fillInAddress, newCustomer, newProduct, placeOrder, register,
  signIn, submitOrder,
} from './steps'

const button = (page, name) => page.getByRole('main').getByRole('button', { name, exact: true })
const field = (page, label) => page.getByRole('main').getByLabel(label, { exact: true })
const quantity = page => page.getByRole('textbox', { name: /^Quantity of/ })

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false, contextOptions: { reducedMotion: 'reduce' } })

  test('a visitor makes a whole purchase, and mends each mistake on the way @phone', async ({
    page, isMobile, allowStatus,
  }) => {
    allowStatus(400, 401, 422)
    const customer = newCustomer()

    await test.step('browse and sort', async () => {
      await page.goto('/')
      await expect(page.getByRole('group', { name: 'Theme' })).toBeHidden()
      await chooseFromMenu(page, 'Shop all')
      await page.getByLabel('Sort by').selectOption('Price, high to low')
      await button(page, 'Sort').click()
      await page.getByRole('link', { name: 'Next page' }).click()
      await expect(page).toHaveURL('/products?sort=price-desc&page=2')
    })

    await test.step('search and filter', async () => {
      await page.getByRole('searchbox').fill('mug')
      await page.getByRole('button', { name: 'Search' }).click()
      if (isMobile) await page.getByRole('link', { name: 'Filters' }).click()
      await page.getByRole('checkbox', { name: /^Ochre/ }).check()
      await button(page, 'Apply filters').click()
      await expect(page.getByRole('link', { name: 'Remove filter Colour: Ochre' })).toBeVisible()
      await expect(page).toHaveURL(/q=mug/)
    })

    await test.step('save a product and choose a variant', async () => {
      await page.getByRole('link', { name: 'Morning Mug' }).click()
      await button(page, /to wishlist$/).click()
      await expect(button(page, /to wishlist$/)).toHaveAttribute('aria-pressed', 'true')
      await page.getByRole('group', { name: 'Colour' }).getByRole('link', { name: 'Ink' }).click()
      await button(page, 'Add to cart').click()
      await expect(cartLine(page, 'Morning Mug')).toContainText('Ink')
    })

    await test.step('change the cart', async () => {
      await button(page, /^One more/).click()
      await expect(cartLink(page)).toHaveAccessibleName('Cart, 2 items')
      await quantity(page).fill('lots')
      await button(page, /^Update/).click()
      await expect(quantity(page)).toHaveAccessibleDescription(/whole number/)
      await expect(quantity(page)).toHaveValue('lots')
      await quantity(page).fill('1')
      await quantity(page).press('Enter')
      await expect(cartLink(page)).toHaveAccessibleName('Cart, 1 item')

      await page.goto('/products/morning-mug')
      await button(page, 'Add to cart').click()
      await expect(cartLine(page, 'Morning Mug')).toHaveCount(2)
      await cartLine(page, 'Morning Mug').filter({ hasNotText: 'Ink' }).getByRole('button', { name: /^Remove/ }).click()
      await expect(cartLine(page, 'Morning Mug')).toHaveCount(1)
    })

    await test.step('register', async () => {
      await page.goto('/register')
      await field(page, 'Name').fill(customer.name)
      await field(page, 'Email').fill('ada@')
      await field(page, 'Password').fill(PASSWORD)
      await button(page, 'Create account').click()
      await expect(field(page, 'Email')).toHaveAccessibleDescription(/Enter an email address/)
      await expect(field(page, 'Email')).toBeFocused()
      await expect(field(page, 'Email')).toHaveValue('ada@')
      await expect(field(page, 'Name')).toHaveValue(customer.name)
      expect(await page.content()).not.toContain(PASSWORD)
      await register(page, customer)
    })

    await test.step('sign out and in', async () => {
      await button(page, 'Sign out').click()
      await expect(cartLink(page)).toHaveAccessibleName('Cart, 0 items')
      await page.getByRole('banner').getByRole('link', { name: 'Sign in' }).click()
      await field(page, 'Email').fill(customer.email)
      await field(page, 'Password').fill('not her password')
      await button(page, 'Sign in').click()
      await expect(page.getByRole('main').getByRole('alert')).toContainText(/password/)
      await expect(field(page, 'Email')).toHaveValue(customer.email)
      expect(await page.content()).not.toContain('not her password')
      await signIn(page, customer)
    })

    await test.step('check out', async () => {
      await cartLink(page).click()
      await page.getByRole('link', { name: 'Check out' }).click()
      await fillInAddress(page, { city: '', country: 'CA', region: 'Ontario', postalCode: 'K1A 0B1' })
      await submitOrder(page)
      await expect(checkoutField(page, 'City')).toHaveAccessibleDescription('Enter the town or city.')
      await expect(checkoutField(page, 'Street address')).toHaveValue('1 Main Street')
      await expect(checkoutField(page, 'Country')).toHaveValue('CA')
      await checkoutField(page, 'City').fill('Toronto')
      const { total } = await placeOrder(page)
      await expect(page.getByRole('main')).toContainText(total)
      await expect(page.getByRole('main')).toContainText(/Morning Mug\s*Ink/)
    })
  })
})

test.describe('before the scripts have loaded', () => {
  /** Opens a page and delays its scripts. Returns a function that lets them load and waits for them. */
  async function openEarly(page, path) {
    let release
    const released = new Promise(resolve => release = resolve)
    await page.route('**/_nuxt/*.js', route => released.then(() => route.continue()))
    await page.goto(path, { waitUntil: 'commit' })
    await expect(page.getByRole('contentinfo')).toBeVisible()
    return () => {
      release()
      return hydrated(page)
    }
  }

  test('forms can be sent', async ({ page, shop }) => {
    const jug = await newProduct(shop)
    await openEarly(page, jug.path)
    await button(page, 'Add to cart').click()
    await quantity(page).fill('3')
    await button(page, /^Update/).click()
    await expect(cartLink(page)).toHaveAccessibleName('Cart, 3 items')

    await chooseFromMenu(page, 'Shop all')
    await page.getByLabel('Sort by').focus()
    await page.getByLabel('Sort by').selectOption('Name')
    await button(page, 'Sort').click()
    await expect(page).toHaveURL(/sort=title/)
    await expect(page.locator('[data-hydrated]')).toHaveCount(0)
  })

  test('what was typed or chosen is still there once they have', async ({ page, shop }) => {
    await page.request.post('/api/cart/lines', { data: { variantId: (await newProduct(shop)).variantId, quantity: 1 } })

    let load = await openEarly(page, '/cart')
    await quantity(page).fill('4')
    await load()
    await expect(quantity(page)).toHaveValue('4')
    await expect(cartLink(page)).toHaveAccessibleName('Cart, 4 items')
    await expect(button(page, /^Update/)).toBeHidden()

    load = await openEarly(page, '/products')
    await page.getByLabel('Sort by').selectOption('Name')
    await load()
    await expect(page).toHaveURL('/products?sort=title')

    load = await openEarly(page, '/products')
    await page.getByRole('checkbox', { name: /^Ochre/ }).check()
    await field(page, 'To').fill('50')
    await load()
    await expect(page).toHaveURL('/products?option.Colour=Ochre&maxPrice=5000')

    load = await openEarly(page, '/checkout')
    await fillInAddress(page, { email: 'early@example.com', country: 'CA', region: 'Ontario', postalCode: 'K1A 0B1' })
    await load()
    await expect(checkoutField(page, 'Email')).toHaveValue('early@example.com')
    await expect(checkoutField(page, 'Country')).toHaveValue('CA')
    await expect(checkoutField(page, 'City')).toHaveValue('Portland')
  })
})
