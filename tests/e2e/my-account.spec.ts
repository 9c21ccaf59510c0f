import { ADDRESS, PASSWORD } from '../support/client'
import { changeVariant } from '../support/shop'
import { expect, hydrated, open, reload, test } from './fixtures'
import { checkoutField, fillInAddress, heading, newCustomer, newProduct, placeOrder, signOut } from './steps'

const button = (page, name) => page.getByRole('button', { name })
const link = (page, name) => page.getByRole('main').getByRole('link', { name })
const street = page => checkoutField(page, 'Street address')
const storedDraft = page => page.evaluate(() => sessionStorage.getItem('bodega.checkoutDraft') ?? '')

async function fillCart(page, shop, quantity = 1) {
  const product = await newProduct(shop, { stock: 10 })
  await page.request.post('/api/cart/lines', { data: { variantId: product.variantId, quantity } })
  return product
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? 'with scripts' : 'without scripts', () => {
    test.use({ javaScriptEnabled })
    const visit = (page, path) => javaScriptEnabled ? open(page, path) : page.goto(path)
    test.beforeEach(({ page }) => page.request.post('/api/auth/register', { data: newCustomer() }))

    test('a customer keeps addresses, checks out with them and buys again', async ({ page, shop }) => {
      await visit(page, '/account/addresses')
      for (const line1 of ['1 Home Road', '2 Work Road']) {
        await link(page, 'Add an address').click()
        await fillInAddress(page, { line1 })
        await button(page, 'Save address').click()
        await expect(link(page, line1)).toBeVisible()
        await expect(page.getByText('The address is saved.')).toBeVisible()
      }
      await button(page, /^Make default/).click()
      await expect(page.getByText('Your default address is changed.')).toBeVisible()
      await link(page, /^Edit.*Home/).click()
      await street(page).fill('3 Home Road')
      await button(page, 'Save address').click()
      await expect(link(page, /^Edit.*3 Home/)).toBeVisible()

      const { title, variantId } = await fillCart(page, shop, 3)
      await visit(page, '/checkout')
      await expect(street(page)).toHaveValue('2 Work Road')
      await link(page, '3 Home Road').click()
      await expect(street(page)).toHaveValue('3 Home Road')
      await link(page, 'A new address').click()
      await expect(street(page)).toHaveValue('')
      await fillInAddress(page, { line1: '4 New Road' })
      await page.getByLabel('Save to my address book').check()
      await placeOrder(page)

      await changeVariant(shop.db, variantId, { stock: 2 })
      await button(page, 'Buy again').click()
      await expect(page.getByText(`${title}: 2 of 3 added`)).toBeVisible()
      await expect(page.getByRole('link', { name: 'Cart, 2 items' })).toBeVisible()

      await visit(page, '/account/addresses')
      await button(page, /^Remove.*Work/).click()
      await expect(page.getByText('The address is removed.')).toBeVisible()
      await expect(page.getByRole('list', { name: 'Saved addresses' }).getByRole('listitem'))
        .toHaveText([/3 Home Road.*Default/, /4 New Road/])
    })

    test('a customer changes name and password, takes their data and leaves', async ({ page, allowStatus }) => {
      allowStatus(401)
      await visit(page, '/account/settings')
      await page.getByLabel('Name', { exact: true }).fill('Ada King')
      await button(page, 'Save name').click()
      await expect(page.getByText('Your name is saved.')).toBeVisible()
      await expect(page.getByRole('main')).toContainText('Ada King ·')

      for (const [current, outcome] of [
        ['a guess', 'That is not your password'],
        [PASSWORD, 'Your password is changed'],
      ]) {
        await page.getByLabel('Current password').fill(current)
        await page.getByLabel('New password').fill('a new password')
        await button(page, 'Change password').click()
        await expect(page.getByText(outcome)).toBeVisible()
      }
      await expect(page.getByLabel('New password')).toHaveValue('')

      const [download] = await Promise.all([page.waitForEvent('download'), link(page, 'Download my data').click()])
      expect(download.suggestedFilename()).toBe('my-data.json')

      await page.getByLabel('Your password').fill('a new password')
      await button(page, 'Delete my account').click()
      await expect(heading(page, 'Your account is deleted')).toBeVisible()
    })
  })
}

test('the checkout form survives a reload, until the order or sign-out', async ({ page, shop }) => {
  await page.request.post('/api/auth/register', { data: newCustomer() })
  await fillCart(page, shop)
  await open(page, '/checkout')
  await fillInAddress(page, { email: 'gift@example.com', country: 'CA', region: 'Ontario', postalCode: 'K1A 0B1' })
  await reload(page)
  await expect(checkoutField(page, 'Email')).toHaveValue('gift@example.com')
  await expect(checkoutField(page, 'Country')).toHaveValue('CA')
  await expect(street(page)).toHaveValue(ADDRESS.line1)
  await placeOrder(page)
  expect(await storedDraft(page)).not.toContain(ADDRESS.line1)

  await fillCart(page, shop)
  await open(page, '/checkout')
  await street(page).fill('9 Secret Street')
  expect(await storedDraft(page)).toContain('Secret')
  await signOut(page)
  expect(await storedDraft(page)).not.toContain('Secret')
})

test('the draft gives way to what was typed early, or was posted and refused', async ({ page, shop, allowStatus }) => {
  allowStatus(422)
  await fillCart(page, shop)
  await open(page, '/checkout')
  await fillInAddress(page, { email: 'draft@example.com' })

  let release
  const held = new Promise(resolve => release = resolve)
  await page.route('**/_nuxt/*.js', route => held.then(() => route.continue()))
  await page.goto('/checkout', { waitUntil: 'commit' })
  await checkoutField(page, 'City').fill('Salem')
  release()
  await expect(street(page)).toHaveValue(ADDRESS.line1)
  await expect(checkoutField(page, 'City')).toHaveValue('Salem')

  // submit() skips the page's handlers, like a form that is sent before the scripts have loaded.
  await Promise.all([page.waitForEvent('load'), street(page).evaluate((input) => {
    input.value = ''
    input.form.submit()
  })])
  await hydrated(page)
  await expect(page.getByText('Enter the street and number.')).toBeVisible()
  await expect(street(page)).toHaveValue('')
})
