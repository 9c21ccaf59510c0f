import { expect, open, testInEmptyShop as test } from './fixtures'

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click()

test('a merchant adds a redirect, is told of a loop, and then finds, edits and deletes it', async ({
  page, empty, allowStatus,
}) => {
  allowStatus(422)
  await open(page, `${empty.url}/admin`)
  await page.getByRole('link', { name: 'Redirects' }).click()
  await expect(page.getByText('the old one keeps working by itself')).toBeVisible()

  await page.getByRole('link', { name: 'New redirect' }).click()
  await page.getByLabel('Old address').fill('https://was.example/basket/')
  await page.getByLabel('New address').fill('/basket')
  await press(page, 'Save')
  await expect(page.getByLabel('New address')).toHaveAccessibleDescription(/loop/)
  await page.getByLabel('New address').fill('/products')
  await press(page, 'Save')
  await expect(page.getByRole('row', { name: '/basket /products' })).toBeVisible()

  await page.getByRole('searchbox', { name: 'Find an address' }).fill('nothing')
  await press(page, 'Search')
  await expect(page.getByText('Nothing matches')).toBeVisible()
  await page.goBack()
  await page.getByRole('link', { name: '/basket' }).click()
  await page.getByLabel('New address').fill('/cart')
  await press(page, 'Save')
  await expect(page.getByRole('row', { name: '/basket /cart' })).toBeVisible()

  await page.getByRole('link', { name: '/basket' }).click()
  await press(page, 'Delete')
  await press(page.getByRole('dialog'), 'Delete')
  await expect(page.getByText('No redirects yet')).toBeVisible()
})

test('the screen leads to the import, which takes a redirect file', async ({ page, empty }) => {
  await open(page, `${empty.url}/admin/redirects`)
  await page.getByRole('link', { name: 'Import a file' }).click()
  const buffer = Buffer.from('Redirect from,Redirect to\n/basket,/cart\n')
  await page.locator('input[type=file]').setInputFiles({ name: 'redirects.csv', mimeType: 'text/csv', buffer })
  await page.getByRole('button', { name: /^Import/ }).click()
  await expect.poll(() => empty.db.selectFrom('redirects').select('from_path').execute())
    .toEqual([{ from_path: '/basket' }])
})
