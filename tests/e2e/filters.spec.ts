import { refreshProducts } from '../../server/domain/catalog/refresh'
import { expect, open, reload, test } from './fixtures'
import { heading, newProduct } from './steps'

const count = page => page.getByRole('main').getByRole('status').filter({ hasText: /product/ })

test('filters give the count that they promised, and live in the address @phone', async ({ page, isMobile }) => {
  await open(page, '/products')
  if (isMobile) await page.getByRole('link', { name: 'Filters' }).click()
  const filters = page.getByRole(isMobile ? 'dialog' : 'region', { name: 'Filters' })

  const ochre = filters.getByRole('checkbox', { name: /^Ochre/ })
  const [promised] = /\d+/.exec(await filters.getByText(/^Ochre/).textContent())
  await ochre.check()
  await expect(page).toHaveURL('/products?option.Colour=Ochre')
  await expect(ochre).toBeFocused()
  if (isMobile) await expect(filters.getByRole('button', { name: `Show ${promised} products` })).toBeVisible()
  else await expect(count(page)).toHaveText(`${promised} products`)

  await filters.getByLabel('To', { exact: true }).fill('49,50')
  await page.keyboard.press('Enter')
  await expect(page).toHaveURL('/products?option.Colour=Ochre&maxPrice=4950')
  if (isMobile) await filters.getByRole('button', { name: /^Show/ }).click()

  await reload(page)
  await expect(page.getByRole('main').getByRole('link', { name: 'Morning Mug' })).toBeVisible()
  await expect(page.getByRole('main').getByRole('link', { name: 'Pleated Table Lamp' })).toBeHidden()
  await page.getByRole('link', { name: 'Remove filter Up to $49.50' }).click()
  await expect(count(page)).toHaveText(`${promised} products`)

  await page.goBack()
  await expect(page.getByRole('link', { name: 'Remove filter Up to $49.50' })).toBeVisible()
})

test('a brand with a sign in its name survives the address', async ({ page, shop }) => {
  const titles: Record<string, string> = {}
  for (const brand of ['A+', 'A#', 'A&B', 'A%20']) {
    const { title } = await newProduct(shop)
    const { id } = await shop.db.updateTable('products').set({ brand, type: 'Signed' }).where('title', '=', title)
      .returning('id').executeTakeFirstOrThrow()
    await refreshProducts(shop.db, [id])
    titles[brand] = title
  }
  for (const [brand, title] of Object.entries(titles)) {
    await open(page, '/search?q=signed')
    await page.getByRole('checkbox', { name: brand }).check()
    await expect(count(page)).toHaveText('1 product')
    await reload(page)
    await expect(count(page)).toHaveText('1 product')
    await expect(page.getByRole('main').getByRole('link', { name: title })).toBeVisible()
  }
})

test('Back returns to the same place in a filtered listing', async ({ page }) => {
  await open(page, '/products?inStock=true&sort=price-asc')
  const link = page.getByRole('main').getByRole('link', { name: 'Hedgerow Bud Vases' })
  await link.scrollIntoViewIfNeeded()
  await link.click()
  await expect(heading(page, 'Hedgerow Bud Vases')).toBeVisible()
  await expect(page.getByRole('heading', { name: 'You may also like' })).toBeAttached()

  await page.goBack()
  await expect(link).toBeInViewport()
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(300)
})

test('a nonsense address gives a page with a way out', async ({ page }) => {
  await open(page, '/products?page=-3&sort=%00&minPrice=1e99&option.=x&option.Smell=Rain')
  await page.getByRole('link', { name: 'Clear the filters' }).click()
  await expect(page.getByRole('main').getByRole('link', { name: 'Morning Mug' })).toBeVisible()
})
