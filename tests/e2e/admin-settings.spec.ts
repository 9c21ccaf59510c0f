import { readSetting, writeSetting } from '../../server/domain/settings/stored-settings'
import { addProduct } from '../support/shop'
import { expect, holdReply, open, testInEmptyShop as test } from './fixtures'

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click()

test('shipping is typed as people write it, saved to the cent, and never over a newer edit', async ({
  page, empty, allowStatus,
}) => {
  allowStatus(409)
  await open(page, `${empty.url}/admin/shipping`)
  for (const name of ['Mistake', 'Near']) {
    await press(page, 'Add a zone')
    await page.getByLabel('Zone name').last().fill(name)
  }
  const near = page.getByRole('region', { name: 'Zone 2' })
  await near.getByLabel('Countries').selectOption('CA')
  await press(near, 'Add country')
  await near.getByLabel('Price').fill('1,000')
  await near.getByLabel('Up to (kg)').fill('2.5')
  await press(page, 'Remove zone 1')

  await press(page, 'Save')
  await expect(page.getByLabel('Price')).toHaveValue('1,000')
  await expect(page.getByLabel('Price')).toHaveAccessibleDescription(/without thousands separators/)
  await page.getByLabel('Price').fill('4,95')
  await press(page, 'Save')
  await expect(page.getByText('Saved.')).toBeVisible()
  const methods = [{ name: 'Standard', price: 495, perKilogram: 0, maxGrams: 2500, freeFrom: null }]
  expect(await readSetting(empty.db, 'shipping')).toEqual({ zones: [{ name: 'Near', countries: ['CA'], methods }] })

  await writeSetting(empty.db, 'shipping', { zones: [] })
  await page.getByLabel('Zone name').fill('Nearby')
  await press(page, 'Save')
  await expect(page.getByRole('alert').filter({ hasText: 'changed after you opened it' })).toBeVisible()
  await expect(page.getByLabel('Zone name')).toHaveValue('Nearby')
})

test('a code ends at the merchant\'s own hour, and unsaved work is not left in silence', async ({ page, empty }) => {
  await open(page, `${empty.url}/admin/discounts/new`)
  await page.getByLabel('Code', { exact: true }).fill('spring')
  await page.getByLabel('Percent', { exact: true }).fill('12.5')
  await page.getByLabel('Ends').fill('2040-01-01T13:00')

  const asked = page.waitForEvent('dialog').then(dialog => dialog.dismiss())
  await page.getByRole('link', { name: 'Customers' }).click()
  await asked
  await press(page, 'Save')

  await expect(page.getByRole('row', { name: /SPRING 12.5% off/ })).toBeVisible()
  expect(await empty.db.selectFrom('discount_codes').select('ends_at').execute())
    .toEqual([{ ends_at: Date.UTC(2040, 0, 1) }])
})

test('a zone takes the country that is picked, and is for everywhere else only by choice', async ({ page, empty }) => {
  const saved = async () => (await readSetting(empty.db, 'shipping')).zones.map(zone => zone.countries)
  await open(page, `${empty.url}/admin/shipping`)
  await press(page, 'Add a zone')
  await page.getByLabel('Zone name').fill('Near')
  await page.getByLabel('Price').fill('5')
  await page.getByLabel('Countries').selectOption('CA')
  await press(page, 'Save')
  await expect.poll(saved).toEqual([['CA']])

  await press(page, 'Remove Canada')
  await press(page, 'Save')
  await expect(page.getByLabel('Countries')).toHaveAccessibleDescription(/Choose a country/)
  expect(await saved()).toEqual([['CA']])

  await page.getByLabel('Everywhere else').check()
  await press(page, 'Save')
  await expect.poll(saved).toEqual([[]])
  await open(page, page.url())
  await expect(page.getByLabel('Everywhere else')).toBeChecked()
})

test('a date without its hour is refused, and does not become no end at all', async ({ page, empty }) => {
  await open(page, `${empty.url}/admin/discounts/new`)
  await page.getByLabel('Code', { exact: true }).fill('autumn')
  await page.getByLabel('Percent', { exact: true }).fill('5')
  await page.getByLabel('Ends').pressSequentially('01012040')
  await press(page, 'Save')
  await expect(page.getByLabel('Ends')).toHaveAccessibleDescription('Enter a date and time.')
})

test('what is typed while a save is on its way stays in the form', async ({ page, empty }) => {
  await open(page, `${empty.url}/admin/look`)
  const saving = await holdReply(page, '**/api/admin/settings/look')
  await page.getByLabel('Headline').fill('First')
  await press(page, 'Save')
  await saving.asked
  await page.getByLabel('Introduction').fill('Second')
  await saving.release()
  await expect(page.getByText('Saved.')).toBeVisible()
  await expect(page.getByLabel('Introduction')).toHaveValue('Second')
  await press(page, 'Save')
  await expect.poll(() => readSetting(empty.db, 'look')).toMatchObject({ headline: 'First', intro: 'Second' })
})

test('the payment screen limits invoices, and warns of what keeps buyers from paying @phone', async ({
  page, empty,
}) => {
  const limit = page.getByLabel('Largest total')
  await page.request.post(`${empty.url}/api/cart/lines`, {
    data: { variantId: await addProduct(empty.db, { price: 6000 }) },
  })
  await open(page, `${empty.url}/admin`)
  await page.getByRole('link', { name: 'Open the payment settings' }).click()
  await expect(page.getByText('are not told how to pay it')).toBeVisible()
  await page.getByLabel('How to pay an invoice').fill('Harbour Bank')
  await expect(page.getByText('are not told how to pay it')).toBeHidden()
  await limit.fill('50')
  await expect(page.getByText('no way to pay more than $50.00')).toBeVisible()
  await press(page, 'Save')
  await expect(page.getByText('Saved.')).toBeVisible()

  await open(page, `${empty.url}/checkout`)
  await expect(page.getByRole('radio', { name: /Invoice Only for orders up to \$50.00/ })).toBeDisabled()
  await expect(page.getByText('cannot take payment')).toBeVisible()

  await open(page, `${empty.url}/admin/payment`)
  await limit.clear()
  await page.getByLabel('Offer payment by invoice').uncheck()
  await expect(page.getByText('Buyers have no way to pay.')).toBeVisible()
  await press(page, 'Save')
  await expect.poll(() => readSetting(empty.db, 'payment'))
    .toEqual({ invoice: false, invoiceLimit: null, instructions: 'Harbour Bank', daysToPay: 14 })
})
