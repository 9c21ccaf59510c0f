import { violationsOf } from '../../../../tests/e2e/axe'
import { expect, open, test } from '../../../../tests/e2e/fixtures'
import { signInAsAdmin } from '../../../../tests/support/admin'
import { addProduct } from '../../../../tests/support/shop'

test.use({ settings: { LANGUAGES: 'en,de,ar', NUXT_INSPECTOR: 'false' } })

test('the merchant translates a product, and a German shopper reads it', async ({ page, shop }) => {
  const title = `Teapot ${Date.now()}`
  await addProduct(shop.db, { title })
  const { id, slug } = await shop.db.selectFrom('products').select(['id', 'slug']).where('title', '=', title)
    .executeTakeFirstOrThrow()
  await signInAsAdmin(page, shop)
  await open(page, `/admin/products/${id}`)

  const panel = page.getByRole('region', { name: 'Translations' })
  await expect(panel.getByText(title)).toBeVisible()
  await panel.getByLabel('Title (Deutsch)').fill('Teekanne')
  await panel.getByLabel('Translate into').selectOption('ar')
  await expect(panel.getByLabel('Title (العربية)')).toHaveAttribute('dir', 'rtl')
  await panel.getByLabel('Translate into').selectOption('de')
  await expect(panel.getByLabel('Title (Deutsch)')).toHaveValue('Teekanne')
  await panel.getByRole('button', { name: 'Save translation' }).click()
  await expect(page.getByText('Saved.', { exact: true })).toBeVisible()

  await page.getByRole('link', { name: 'Languages', exact: true }).click()
  await expect(page.getByRole('region', { name: 'Deutsch' })).toContainText(/Products\s*[1-9]\d* of/)
  expect(await violationsOf(page, 'main')).toEqual([])
  const sheet = `Language,Kind,Key,Field,Original,Translation\nde,product,${slug},description,,Für zwei Tassen.\n`
  await page.getByLabel('Upload the sheet (Deutsch)')
    .setInputFiles({ name: 'de.csv', mimeType: 'text/csv', buffer: Buffer.from(sheet) })
  await expect(page.getByText('1 translation was saved.')).toBeVisible()

  await open(page, `/de/products/${slug}`)
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Teekanne')
  await expect(page.getByText('Für zwei Tassen.')).toBeVisible()
})
