import sharp from 'sharp'
import { signInAsAdmin } from '../support/admin'
import { changeVariant, stockOf } from '../support/shop'
import { violationsOf } from './axe'
import { expect, open, test } from './fixtures'
import { heading } from './steps'

// These tests get their own empty shop, because ten thousand variants would disturb other tests.
test.use({ settings: { SHOP_NAME: 'Stocked' } })
test.beforeEach(({ page, shop }) => signInAsAdmin(page, shop))

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click()
async function enter(field, text) {
  await field.fill(text)
  await field.press('Enter')
}

async function swatch(background) {
  const buffer = await sharp({ create: { width: 80, height: 100, channels: 3, background } }).png().toBuffer()
  return { name: `${background}.png`, mimeType: 'image/png', buffer }
}

async function variantWith(shop, sku) {
  return (await shop.db.selectFrom('variants').select('id').where('sku', '=', sku).executeTakeFirstOrThrow()).id
}

test('a product is made with options, edited across a sale, and seen in the shop', async ({
  page, shop, allowStatus,
}) => {
  allowStatus(409)
  const group = name => page.getByRole('group', { name, exact: true })

  await open(page, '/admin/categories/new')
  await enter(page.getByLabel('Name'), 'Kitchen')
  await expect(heading(page, 'Categories')).toBeVisible()

  await open(page, '/admin/products/new')
  await page.getByLabel('Title', { exact: true }).fill('Linen Apron')
  await page.getByLabel('Kitchen').check()
  await page.getByLabel('Price (USD)').fill('24.50')
  for (const [index, [name, ...values]] of [['Size', 'S', 'M'], ['Colour', 'Flax', 'Ink']].entries()) {
    await press(page, 'Add an option')
    await group(`Option ${index + 1}`).getByLabel('Option name').fill(name)
    for (const value of values) await enter(group(`Option ${index + 1}`).getByLabel('Values'), value)
  }
  await page.getByLabel('Add images').setInputFiles([await swatch('tan'), await swatch('navy')])
  await page.getByLabel('Alt text of image 2').fill('The apron in ink')
  await press(page, 'Move image 2 earlier')
  await expect(page.getByLabel('Alt text of image 1')).toHaveValue('The apron in ink')
  await press(page, 'Remove M / Ink')
  await group('M / Flax').getByLabel('Price (USD)').fill('26')
  await group('M / Flax').getByLabel('Stock', { exact: true }).fill('8')
  await group('M / Flax').getByLabel('SKU').fill('AP-M')
  await press(page, 'Save')
  await expect(heading(page, 'Linen Apron')).toBeVisible()

  const id = await variantWith(shop, 'AP-M')
  await changeVariant(shop.db, id, { stock: 7 })
  await enter(page.getByLabel('Rename M'), 'Medium')
  const stock = group('Medium / Flax').getByLabel('Stock', { exact: true })
  await enter(stock, '3')
  await expect(stock).toHaveAccessibleDescription(/now 7/)
  expect(await violationsOf(page)).toEqual([])
  await press(page, 'Save')
  await expect.poll(() => stockOf(shop.db, id)).toBe(3)
  await expect(page.getByRole('button', { name: 'Save', exact: true })).not.toHaveAttribute('aria-busy')

  await page.getByRole('link', { name: 'View shop' }).click()
  await page.getByRole('banner').getByRole('link', { name: 'Kitchen' }).click()
  await page.getByRole('main').getByRole('link', { name: 'Linen Apron' }).click()
  await group('Size').getByRole('link', { name: 'Medium' }).click()
  await expect(page.getByRole('img', { name: 'The apron in ink' })).toBeVisible()
  await expect(page.getByRole('main')).toContainText('$26.00')
  await expect(page.getByRole('main')).toContainText('Only 3')
})

test('stock is edited deep in 10,000 variants, with few rows in the page', async ({ page, shop, allowStatus }) => {
  allowStatus(409)
  for (let bolt = 0; bolt < 10; bolt++) {
    const product = await shop.db.insertInto('products').values({ slug: `bolt-${bolt}`, title: 'Bolt', updated_at: 0 })
      .returning('id').executeTakeFirstOrThrow()
    await shop.db.insertInto('variants').values(Array.from({ length: 1000 }, (_, position) => {
      const n = bolt * 1000 + position
      return { product_id: product.id, position, option_values: `["${n}"]`, sku: `B-${n}`, price: 100, stock: 50 }
    })).execute()
  }
  const table = page.getByRole('table')
  const count = n => page.getByLabel(`Stock of Bolt, ${n}`, { exact: true })
  const [first, second] = [await variantWith(shop, 'B-9000'), await variantWith(shop, 'B-9001')]

  await open(page, '/admin/stock?q=bolt')
  await expect(table).toHaveAttribute('aria-rowcount', '10001')
  await table.evaluate(element => element.scrollTo(0, element.scrollHeight * 0.9))
  await enter(count(9000), '2')
  await expect(count(9001)).toBeFocused()
  await expect.poll(() => stockOf(shop.db, first)).toBe(2)
  expect(await page.getByRole('row').count()).toBeLessThan(40)

  await test.step('typing outlasts a scroll, and does not overwrite a sale', async () => {
    await changeVariant(shop.db, second, { stock: 49 })
    await page.keyboard.type('70')
    await table.evaluate(element => element.scrollTo(0, 0))
    await expect(count(0)).toBeVisible()
    await page.keyboard.press('ArrowUp')
    await expect(count(9000)).toBeInViewport()
    await expect(count(9001)).toHaveAccessibleDescription(/now 49/)
    expect([await stockOf(shop.db, second), await violationsOf(page)]).toEqual([49, []])
    await count(9001).press('Enter')
    await expect.poll(() => stockOf(shop.db, second)).toBe(70)
  })

  await page.getByLabel('Stock level').selectOption('true')
  await expect(page.getByRole('row')).toHaveCount(2)
  await expect(count(9000)).toHaveValue('2')
})
