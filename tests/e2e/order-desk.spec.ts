import { signedIn } from '../support/admin'
import { BERLIN, deskOf, GERMAN_TAX } from '../support/desk'
import { addProduct, stockOf } from '../support/shop'
import { expect, open, reload, testInEmptyShop as test } from './fixtures'
import { addToCart, checkoutField, heading, orderButton, placeOrder } from './steps'

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click()
const history = page => page.getByRole('list', { name: 'History' })
const fitsScreen = async page =>
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0)

async function fillInBerlin(scope, changes = {}) {
  const { country, name, line1, city, postalCode } = { ...BERLIN, ...changes }
  await scope.getByLabel('Country', { exact: true }).first().selectOption(country)
  const texts = { 'Full name': name, 'Street address': line1, 'City': city, 'Postal code': postalCode }
  for (const [label, text] of Object.entries(texts)) await scope.getByLabel(label, { exact: true }).first().fill(text)
}

/** Opens the dialog of that name, lets `fill` work in it, and sends it. */
async function inDialog(page, name, fill, action = name) {
  await press(page, name)
  await fill(page.getByRole('dialog'))
  await press(page.getByRole('dialog'), action)
  await expect(page.getByRole('dialog')).toBeHidden()
}

test('a merchant corrects an order, ships and refunds parts, and adds a note @phone', async ({
  page, empty, allowStatus,
}) => {
  allowStatus(422)
  const desk = await deskOf(empty)
  await desk.save('tax', GERMAN_TAX)
  const mug = await desk.product('Mug', 1190)
  const order = await desk.order([[mug, 3]])
  await open(page, `${empty.url}/admin/orders/${order.number}`)
  const menuLink = page.getByRole('navigation').getByRole('link', { name: 'Orders', exact: true })
  await expect(menuLink).toHaveAccessibleDescription('1 waiting')

  await inDialog(page, 'Correct details', async (dialog) => {
    await fillInBerlin(dialog, { country: 'AT', postalCode: '1010', city: 'Wien' })
    await press(dialog, 'Save')
    await expect(dialog.getByRole('alert')).toContainText('The tax would be 0%')
    expect((await order.forBuyer()).address.city).toBe('Berlin')
  }, 'Save all the same')
  await inDialog(page, 'Mark as paid', () => undefined)
  await inDialog(page, 'Ship', async (dialog) => {
    await dialog.getByLabel(/^Mug/).fill('4')
    await press(dialog, 'Ship')
    await expect(dialog.getByLabel(/^Mug/)).toHaveAccessibleDescription('Only 3 left to ship.')
    await dialog.getByLabel(/^Mug/).fill('2')
    await dialog.getByLabel('Tracking number').fill('PARCEL-1')
  })
  await inDialog(page, 'Refund', async (dialog) => {
    await expect(dialog).toHaveAccessibleName('Refund $35.70?')
    await dialog.getByLabel('What goes back').selectOption('amount')
    await press(dialog, 'Refund')
    await expect(dialog.getByRole('alert')).toHaveText('Enter an amount.')
    await dialog.getByLabel('What goes back').selectOption('items')
    await dialog.getByLabel(/^Mug/).fill('1')
    await dialog.getByLabel('Put the items back').check()
    await expect(dialog).toHaveAccessibleName('Refund $11.90?')
  })
  await page.getByLabel('Private note').fill('Chipped in the <b>kiln</b>')
  await press(page, 'Add note')
  await press(page, 'Send again : Shipping notice')

  await expect(history(page)).toContainText(/Wien.*A part sent.*A part refunded.*<b>kiln<\/b>.*Mail sent again/s)
  await expect(menuLink).toHaveAccessibleDescription('')
  await fitsScreen(page)
  expect([await order.forBuyer(), await stockOf(empty.db, mug)])
    .toMatchObject([{ status: 'shipped', refunded: 1190, tracking: 'PARCEL-1', address: { city: 'Wien' } }, 8])
})

test('a refund whose reply is lost is not made again by a second press', async ({ page, empty, allowStatus }) => {
  allowStatus(503)
  const desk = await deskOf(empty)
  const order = await desk.order([[await desk.product('Mug', 1000), 3]])
  await order.act('pay')
  await open(page, `${empty.url}/admin/orders/${order.number}`)
  await page.route('**/refund', route => route.fetch().then(() => route.fulfill({ status: 503 })), { times: 1 })
  await inDialog(page, 'Refund', async (dialog) => {
    await dialog.getByLabel('What goes back').selectOption('amount')
    await dialog.getByLabel('Amount').fill('2,50')
    await press(dialog, 'Refund')
    await expect(dialog.getByRole('alert')).toBeVisible()
  })
  expect((await order.forBuyer()).refunds).toEqual([{ amount: 250, tax: 0 }])
})

test('a merchant enters an order for a customer who rings @phone', async ({ page, empty, allowStatus }) => {
  allowStatus(409)
  const desk = await deskOf(empty)
  const mug = await addProduct(empty.db, { title: 'Harbour Mug', price: 1190, stock: 2 })
  const regular = await signedIn(empty, { email: 'reg@example.com', name: 'Reg Ular' })
  await regular.post('/api/account/addresses', { address: { ...BERLIN, name: 'Reg Ular' } })
  await desk.save('tax', GERMAN_TAX)
  await open(page, `${empty.url}/admin/orders`)
  await page.getByRole('link', { name: 'New order' }).click()

  await page.getByLabel('Add an item').fill('harb')
  await page.getByRole('button', { name: /^Harbour Mug/ }).click()
  await page.getByLabel('Find a customer').fill('ular')
  await page.getByRole('button', { name: /^Reg Ular/ }).click()
  await expect(page.getByLabel('City')).toHaveValue('Berlin')
  await page.getByLabel('Harbour Mug').fill('3')
  await expect(page.getByLabel('Harbour Mug')).toHaveAccessibleDescription('Only 2 left.')
  await page.getByLabel('Harbour Mug').fill('2')
  await expect(page.getByRole('main')).toContainText('Tax included (19%)$3.80')
  await page.getByLabel('It is paid already').check()
  await fitsScreen(page)
  await press(page, 'Place order')

  await expect(history(page)).toContainText(/Order placed.*By Morgan Merchant.*Payment received/s)
  expect([(await regular.get('/api/orders')).body.items, await stockOf(empty.db, mug)])
    .toMatchObject([[{ status: 'paid', total: 2380 }], 0])
})

test('a merchant sets the EU’s rates, a tax-free area and a pick-up, and a buyer meets them @phone', async ({
  page, empty,
}) => {
  const desk = await deskOf(empty)
  await addProduct(empty.db, { title: 'Mug', price: 1190 })
  await desk.admin.post('/api/admin/pages', { title: 'Terms', body: 'Be kind.' })
  await desk.save('tax', { rates: [{ country: 'FR', percent: 19.6 }] })
  async function save() {
    await press(page, 'Save')
    await expect(page.getByText('Saved.', { exact: true }).first()).toBeAttached()
  }

  await open(page, `${empty.url}/admin/tax`)
  await page.getByLabel('My shop is in').selectOption('DE')
  await page.getByLabel('My prices already include tax').check()
  await page.getByLabel('Where an item is not taxed').check()
  await press(page, 'Fill in the EU’s standard rates')
  await expect(page.getByText(/^Added 26 rates.*Your 19.6% for FR stays/)).toBeVisible()
  await press(page, 'Add a rate')
  const rate = page.getByRole('group', { name: 'Rate 28' })
  await rate.getByLabel('Country').selectOption('ES')
  await rate.getByLabel('Postal codes').pressSequentially('35*, 38*')
  await rate.getByLabel('Percent').fill('0')
  await save()
  await open(page, `${empty.url}/admin/shipping`)
  await press(page, 'Add a zone')
  await page.getByLabel('Zone name').fill('All')
  await page.getByLabel('Everywhere else').check()
  await page.getByLabel('Price (USD)').fill('5')
  await press(page, 'Add a method')
  const counter = page.getByRole('group', { name: 'Method 2' })
  await counter.getByLabel('Buyers pick it up').check()
  const texts = { 'Method': 'Counter', 'Price (USD)': '0', 'Place': 'Kiln Lane', 'Hours': '10 to 4' }
  for (const [name, text] of Object.entries(texts)) await counter.getByRole('textbox', { name }).fill(text)
  await save()
  await open(page, `${empty.url}/admin/business`)
  await page.getByLabel('Mail each new order to').fill('a@example.com, b@example.com')
  await page.getByLabel('Days to withdraw').fill('14')
  await press(page, 'Use Pacific/Auckland')
  await save()

  await page.context().clearCookies()
  await addToCart(page, `${empty.url}/products/mug`)
  await open(page, `${empty.url}/checkout`)
  await expect(page.getByLabel('Phone')).toBeHidden()
  await checkoutField(page, 'Email').fill('ana@example.com')
  await fillInBerlin(page, { country: 'ES', postalCode: '38001' })
  await expect(orderButton(page)).toHaveText('Place order and agree to pay · $15.00')
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText(/Mug\s*\$10\.00/)
  await expect(page.getByRole('main').getByRole('link', { name: 'Terms' })).toHaveAttribute('href', '/pages/terms')
  await page.getByRole('radio', { name: /Counter Kiln Lane 10 to 4/ }).check()
  await expect(orderButton(page)).toContainText('$11.90')

  await page.getByText('Add a phone').click()
  await page.getByLabel('Note for the shop').fill('A gift')
  await page.getByLabel('Bill to a different address').check()
  await fillInBerlin(page.getByRole('group', { name: 'Billing address' }), { name: 'Accounts' })
  await reload(page)
  await expect(page.getByLabel('Note for the shop')).toBeVisible()
  await expect(orderButton(page)).toContainText('$11.90')
  await placeOrder(page)
  await expect(page.getByRole('main')).toContainText(/Pick-up.*Kiln Lane.*Billing.*Accounts.*A gift/s)

  await page.getByText('Withdraw from this order').click()
  await press(page, 'Confirm withdrawal')
  await expect(page.getByText('We received your withdrawal')).toBeFocused()
  expect((await desk.mailsTo('b@example.com')).map(({ subject }) => subject))
    .toEqual(['New order 1001: $11.90', 'Withdrawal from order 1001'])
})

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false })

  test('a buyer gives a billing address, mends it, and later withdraws', async ({ page, empty, allowStatus }) => {
    allowStatus(422)
    await (await deskOf(empty)).save('orders', { withdrawalDays: 14 })
    await page.request.post(`${empty.url}/api/cart/lines`, { data: { variantId: await addProduct(empty.db) } })
    await page.goto(`${empty.url}/checkout`)
    await checkoutField(page, 'Email').fill('ana@example.com')
    await fillInBerlin(page)
    await page.getByText('Add a phone').click()
    await page.getByLabel('Bill to a different address').check()
    await orderButton(page).click()
    const billing = page.getByRole('group', { name: 'Billing address' })
    await fillInBerlin(billing, { name: 'Accounts', postalCode: '1' })
    await orderButton(page).click()
    await expect(billing.getByLabel('Postal code')).toHaveAccessibleDescription(/such as 10115/)
    await billing.getByLabel('Postal code').fill('10115')
    await orderButton(page).click()

    await expect(heading(page, 'Thank you for your order')).toBeVisible()
    await page.getByText('Withdraw from this order').click()
    await press(page, 'Confirm withdrawal')
    await expect(page.getByRole('main')).toContainText(/Billing.*Accounts.*We received your withdrawal/s)
  })
})
