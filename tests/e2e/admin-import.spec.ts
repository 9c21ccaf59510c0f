import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { signInAsAdmin } from '../support/admin'
import { addProduct } from '../support/shop'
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

test('a sheet is uploaded once, and its columns are matched once', async ({ page }) => {
  const sent = []
  page.on('request', request => sent.push(...request.url().match(/upload=new/) ?? []))
  await choose(page, 'Vare;Beløb\nKande;12,50\nKop;4,00\n')
  await expect(page.getByLabel('Vare')).toHaveAccessibleDescription('Kande · Kop')
  await page.getByLabel('Vare').selectOption('title')
  await page.getByLabel('Beløb').selectOption('price')
  await press(page, 'Import 2 products')
  await expect(page.getByRole('heading', { name: 'Imported' })).toBeVisible()
  expect(sent).toHaveLength(1)

  await choose(page, 'Vare;Beløb\nKande;14,00\n')
  await expect(page.getByRole('list', { name: 'Changes' })).toContainText('price 12.50 → 14.00')
  await expect(page.getByText('The columns are matched as you last matched them.')).toBeVisible()
  await expect(page.getByLabel('Beløb')).toHaveValue('price')
})

test('a file that the server has lost is sent again', async ({ page, shop, allowStatus }) => {
  allowStatus(404)
  await choose(page, 'Title,Price\nAsh Spoon,6.00\n')
  await expect(page.getByRole('list', { name: 'Changes' })).toBeVisible()
  rmSync(join(shop.storage.dataDir, 'uploads'), { recursive: true })
  await press(page, 'Import 1 product')
  await expect(page.getByRole('heading', { name: 'Imported' })).toBeVisible()
})

test('an old file changes prices and leaves the stock, unless the merchant says so @phone', async ({ page, shop }) => {
  const title = `Elm Bowl ${test.info().project.name}`
  const id = await addProduct(shop.db, { title, stock: 2 })
  const stored = () => shop.db.selectFrom('variants').select(['price', 'stock']).where('id', '=', id).executeTakeFirst()
  const keep = page.getByRole('checkbox', { name: 'Keep the shop’s stock' })
  async function confirm() {
    await press(page, 'Import 1 product')
    await expect(page.getByRole('heading', { name: 'Imported' })).toBeVisible()
  }

  await choose(page, `Title,Price,Stock\n${title},12.00,9\n`)
  await expect(keep).toBeChecked()
  await expect(page.getByRole('row', { name: `${title} 2 9` })).toBeVisible()
  await confirm()
  expect(await stored()).toEqual({ price: 1200, stock: 2 })

  await choose(page, `Title,Price,Stock\n${title},12.00,9\n`)
  await keep.uncheck()
  await expect(page.getByText('1 count will change to the file’s.')).toBeVisible()
  await confirm()
  expect(await stored()).toEqual({ price: 1200, stock: 9 })

  await choose(page, `Title,Spring,Stock\n${title},13.00,50\n`)
  await expect(keep).not.toBeChecked()
  await page.getByText('How the file is read').click()
  await page.getByLabel('Spring').selectOption('price')
  await expect(keep).toBeChecked()
  await page.getByLabel('Spring').selectOption('')
  await expect(keep).not.toBeChecked()
  await expect(page.getByRole('button', { name: 'Import 1 product' })).toBeVisible()

  // A file that has only counts is meant to change them.
  await choose(page, `Title,Stock\n${title},4\n`)
  await expect(keep).not.toBeChecked()
  await confirm()
  expect(await stored()).toEqual({ price: 1200, stock: 4 })
})
