import { readFileSync } from 'node:fs'
import { signInAsAdmin } from '../support/admin'
import { expect, open, test } from './fixtures'
import { addToCart, fillInAddress, heading, placeOrder } from './steps'

test.use({ settings: { SHOP_NAME: 'Imported' } })
test.beforeEach(({ page, shop }) => signInAsAdmin(page, shop))

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click()

async function choose(page, text) {
  await open(page, '/admin/import')
  await page.getByLabel('Choose a CSV file')
    .setInputFiles({ name: 'products.csv', mimeType: 'text/csv', buffer: Buffer.from(text) })
}

test('a merchant imports a file, edits a price, sells at that price and ships the order', async ({ page, shop }) => {
  await choose(page, 'Title,Price,Stock\nOak Tray,30.00,4\n')
  await expect(page.getByRole('list', { name: 'Changes' })).toContainText('Oak Tray 1 variant · 30.00 USD')
  expect((await page.request.get(`${shop.url}/api/products/oak-tray`)).status()).toBe(404)
  await press(page, 'Import 1 product')
  await page.getByRole('link', { name: 'See the products' }).click()

  await page.getByRole('link', { name: 'Oak Tray' }).click()
  await page.getByLabel('Price (USD)', { exact: true }).fill('34.50')
  await press(page, 'Save')
  await expect(page.getByText('Saved.')).toBeVisible()

  await addToCart(page, '/products/oak-tray')
  await open(page, '/checkout')
  await fillInAddress(page)
  const { number, total } = await placeOrder(page)
  expect(total).toBe('$34.50')

  await open(page, '/admin/orders')
  await page.getByRole('link', { name: number }).click()
  await expect(heading(page, number)).toBeVisible()
  for (const step of ['Mark as paid', 'Ship']) {
    await press(page, step)
    if (step === 'Ship') await page.getByLabel(/^Tracking number/).fill('TRACK-77')
    await press(page.getByRole('dialog'), step)
  }
  await expect(page.getByText(`Order ${number} is shipped.`)).toBeVisible()

  await page.getByRole('link', { name: 'Import and export' }).click()
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Export orders' }).click(),
  ])
  expect(readFileSync(await download.path(), 'utf8')).toMatch(new RegExp(`${number},.*shipped.*34\\.50.*TRACK-77`))
})

test('a file with unknown headers and a bad row is put right on the screen', async ({ page }) => {
  await choose(page, 'Bezeichnung;Betrag\nKrug;12,50\nTasse;billig\n')
  await expect(page.getByRole('list', { name: 'Errors' })).toContainText('say what they mean below')
  await page.getByLabel('Bezeichnung').selectOption('title')
  await page.getByLabel('Betrag').selectOption('price')
  await expect(page.getByRole('list', { name: 'Errors' })).toContainText('Row 3, Betrag: "billig" is not a number.')
  await press(page, 'Leave out 1 bad row')
  await press(page, 'Import 1 product')
  await expect(page.getByRole('heading', { name: 'Imported' })).toBeVisible()
  await open(page, '/products/krug')
  await expect(page.getByRole('main')).toContainText('$12.50')
})
