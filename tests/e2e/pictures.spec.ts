import sharp from 'sharp'
import { signInAsAdmin } from '../support/admin'
import { expect, open, test } from './fixtures'

test.use({ settings: { SHOP_NAME: 'Pictured' } })

test('a merchant is told why a file is refused, uploads a logo, and shoppers get a small copy', async ({
  page, browser, shop, allowStatus,
}) => {
  allowStatus(422)
  await signInAsAdmin(page, shop)
  await open(page, '/admin/look')
  const choose = page.getByLabel('Choose a logo')

  await choose.setInputFiles({ name: 'logo.svg', mimeType: 'image/svg+xml', buffer: Buffer.from('<svg/>') })
  await expect(page.getByRole('alert').filter({ hasText: 'logo.svg' })).toContainText('Save the picture as a PNG')

  const buffer = await sharp({ create: { width: 1200, height: 300, channels: 3, background: 'teal' } }).png().toBuffer()
  await choose.setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer })
  await expect(page.getByRole('img', { name: 'The current logo' })).toBeVisible()
  await Promise.all([page.waitForResponse('**/api/shop'), page.getByRole('button', { name: 'Save' }).click()])

  // Another browser, since this one would use the larger copy in its cache.
  const shopper = await browser.newPage({ baseURL: shop.url })
  await open(shopper, '/')
  const logo = shopper.getByRole('banner').getByRole('img', { name: 'Pictured' })
  await expect.poll(() => logo.evaluate(image => image.naturalWidth && image.currentSrc)).toMatch(/\/320\.webp$/)
  expect(await logo.boundingBox()).toMatchObject({ width: 160, height: 40 })
  await shopper.close()
})

test('saving while a picture uploads says to wait, so that the picture is not left out', async ({ page, shop }) => {
  await signInAsAdmin(page, shop)
  await open(page, '/admin/products/new')
  await page.getByLabel('Title', { exact: true }).fill('Teal Tile')
  await page.getByLabel('Price (USD)').fill('4')
  const save = page.getByRole('button', { name: 'Save', exact: true })

  const upload = new Promise(resolve => page.route('**/api/admin/media', resolve))
  const buffer = await sharp({ create: { width: 80, height: 100, channels: 3, background: 'teal' } }).png().toBuffer()
  await page.getByLabel('Add images').setInputFiles({ name: 'tile.png', mimeType: 'image/png', buffer })
  const held = await upload
  await save.click()
  await expect(page.getByText('Not saved yet: a picture is still uploading')).toBeVisible()

  await held.continue()
  await expect(page.getByLabel('Alt text of image 1')).toBeVisible()
  await save.click()
  await expect(page.getByRole('heading', { name: 'Teal Tile' })).toBeVisible()
  expect((await (await page.request.get('/api/products/teal-tile')).json()).pictures).toHaveLength(1)
})
