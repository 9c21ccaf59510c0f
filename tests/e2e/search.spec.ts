import { violationsOf } from './axe'
import { expect, hydrated, open, reload, test } from './fixtures'
import { heading } from './steps'

const box = page => page.getByRole('combobox', { name: 'Search products' })
const plainBox = page => page.getByRole('searchbox', { name: 'Search products' })
const options = page => page.getByRole('search').getByRole('option')

async function expectAccessible(page) {
  expect(await violationsOf(page, 'header')).toEqual([])
}

test('suggests through a typo, works by keyboard, follows the address and remembers', {
  tag: '@phone',
}, async ({ page }) => {
  await open(page, '/')
  await box(page).fill('teapto')
  await expect(page.getByText('Showing results for teapot')).toBeVisible()
  await expect(options(page).first()).toContainText(/Long Sunday Teapot.*\$\d/)
  await expect(options(page).first().locator('img')).toBeVisible()
  await expect(page.getByRole('search').getByRole('status')).toContainText('found for teapot')

  await box(page).press('Escape')
  await expect(box(page)).toHaveAttribute('aria-expanded', 'false')
  await expect(box(page)).toHaveValue('teapto')
  await box(page).press('ArrowDown')
  await expect(box(page)).toHaveAttribute('aria-expanded', 'true')
  await box(page).press('ArrowDown')
  await expect(box(page)).toHaveAttribute('aria-activedescendant', await options(page).first().getAttribute('id'))
  await expectAccessible(page)
  await box(page).press('Enter')
  await expect(heading(page, 'Long Sunday Teapot')).toBeVisible()
  await expect(box(page)).toHaveValue('')

  await box(page).fill('lamp')
  await box(page).press('Enter')
  await expect(page).toHaveURL('/search?q=lamp')
  await reload(page)
  await expect(box(page)).toHaveValue('lamp')

  await box(page).clear()
  await expect(options(page)).toHaveText(['lamp', 'teapto', 'Clear recent searches'])
  await expectAccessible(page)
  await options(page).filter({ hasText: 'teapto' }).click()
  await expect(box(page)).toHaveValue('teapto')
  await page.goBack()
  await expect(box(page)).toHaveValue('lamp')

  await reload(page)
  await box(page).clear()
  await options(page).last().click()
  await expect(options(page)).toHaveCount(0)
  expect(await page.evaluate(() => localStorage.getItem('bodega.search'))).toBe('{"recent":[]}')
})

test('searches before scripts have loaded, and keeps what was typed when they do', async ({ page }) => {
  let release
  const held = new Promise(resolve => release = resolve)
  await page.route('**/_nuxt/*.js', route => held.then(() => route.continue()))

  await page.goto('/', { waitUntil: 'commit' })
  await plainBox(page).fill('mug')
  await plainBox(page).press('Enter')
  await expect(page).toHaveURL('/search?q=mug')
  await expect(page.getByRole('main').getByRole('link', { name: /Morning Mug/ })).toBeVisible()

  await plainBox(page).fill('decanter')
  release()
  await hydrated(page)
  await expect(box(page)).toHaveValue('decanter')
  await expect(options(page).first()).toContainText('Decanter')
})
