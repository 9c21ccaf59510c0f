import { signInAsAdmin } from '../support/admin'
import { ADDRESS, PASSWORD } from '../support/client'
import { expect, holdReply, open, test } from './fixtures'
import { cartLink, heading, newCustomer, newProduct, signIn } from './steps'

const storesOf = page => page.evaluate(() =>
  JSON.stringify(document.querySelector('#__nuxt').__vue_app__.config.globalProperties.$pinia.state.value))

/** A customer with an order and a cart, signed in in this browser. */
async function customerIn({ request }, shop) {
  const customer = newCustomer()
  const line = { variantId: (await newProduct(shop)).variantId }
  await request.post('/api/auth/register', { data: customer })
  await request.post('/api/cart/lines', { data: line })
  const placed = await request.post('/api/checkout', {
    data: { email: customer.email, address: ADDRESS, expectedTotal: 1800 },
  })
  await request.post('/api/cart/lines', { data: line })
  return { ...customer, number: (await placed.json()).order.number }
}

const endSessions = shop => shop.db.deleteFrom('sessions').execute()

for (const [name, path] of [['Addresses', /\/account\/addresses$/], [/^Order \d+/, /\/orders\/\d+$/]]) {
  test(`the link ${name} leads through sign-in once the session has ended`, async ({ page, shop, allowStatus }) => {
    allowStatus(401)
    const customer = await customerIn(page, shop)
    await open(page, '/account')
    await endSessions(shop)
    await page.getByRole('link', { name }).click()
    await expect(heading(page, 'Sign in')).toBeVisible()
    await expect(page.getByText('Your session has ended')).toBeVisible()
    expect(await storesOf(page)).not.toContain(customer.email)
    await signIn(page, customer)
    await expect(page).toHaveURL(path)
    await expect(cartLink(page)).toHaveAccessibleName('Cart, 1 item')
  })
}

test('a search in the back office goes on after signing in again', async ({ page, shop, allowStatus }) => {
  allowStatus(401)
  await signInAsAdmin(page, shop)
  const { user } = await (await page.request.get('/api/user')).json()
  await open(page, '/admin/products')
  await page.context().clearCookies()
  await page.getByRole('searchbox').fill('morning')
  await page.keyboard.press('Enter')
  await expect(heading(page, 'Sign in')).toBeVisible()
  await signIn(page, { email: user.email, password: PASSWORD })
  await expect(page).toHaveURL('/admin/products?q=morning')
  await expect(page.getByRole('link', { name: 'Morning Mug' })).toBeVisible()
})

test('a form that is saved too late comes back after sign-in as it was typed', async ({ page, shop, allowStatus }) => {
  allowStatus(401)
  await signInAsAdmin(page, shop)
  const { user } = await (await page.request.get('/api/user')).json()
  await open(page, '/admin/discounts/new')
  await page.getByLabel('Code', { exact: true }).fill('latecomer')
  await page.getByLabel('Percent', { exact: true }).fill('12.5')
  await endSessions(shop)
  await page.getByRole('button', { name: 'Save', exact: true }).click()
  await expect(heading(page, 'Sign in')).toBeVisible()
  await signIn(page, { email: user.email, password: PASSWORD })
  await expect(page.getByLabel('Percent', { exact: true })).toHaveValue('12.50')
  await page.getByRole('button', { name: 'Save', exact: true }).click()
  await expect(page.getByRole('row', { name: /LATECOMER 12.5% off/ })).toBeVisible()
})

test('what one customer typed is not given to another', async ({ page, shop, allowStatus }) => {
  allowStatus(401)
  await customerIn(page, shop)
  await open(page, '/account/settings')
  await page.getByLabel('Name', { exact: true }).fill('Secret Name')
  await endSessions(shop)
  await page.getByRole('button', { name: 'Save name' }).click()
  await page.getByRole('button', { name: 'Use the sample customer' }).click()
  await expect(page.getByLabel('Name', { exact: true })).toHaveValue('Sam Sample')
  expect(await storesOf(page)).not.toContain('Secret Name')
})

test('a reply that comes after sign-out leaves the stores empty', async ({ page, shop }) => {
  await customerIn(page, shop)
  await open(page, '/account')
  const slow = await holdReply(page, '**/api/orders/*')
  await page.getByRole('link', { name: /^Order \d+/ }).click()
  await slow.asked
  await page.getByRole('button', { name: 'Sign out' }).click()
  await expect(page.getByText('You are signed out.')).toBeVisible()
  await slow.release()
  expect(await storesOf(page)).not.toContain(ADDRESS.line1)
  await expect(page).toHaveURL('/')
})
