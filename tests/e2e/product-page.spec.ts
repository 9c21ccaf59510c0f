import { violationsOf } from './axe'
import { expect, open, test } from './fixtures'
import { addToCart, drawer, newProduct } from './steps'

const slide = (page, number) => page.getByRole('link', { name: new RegExp(`Enlarge picture ${number}$`) })

test('the gallery swipes, follows the colour, and zooms @phone', async ({ page, isMobile }) => {
  await open(page, '/products/morning-mug')
  if (isMobile) {
    await page.locator('.track').evaluate(track => track.onscrollend = () => track.dataset.swiped = '')
    const touch = await page.context().newCDPSession(page)
    const move = (type, x) => touch.send('Input.dispatchTouchEvent', { type, touchPoints: x ? [{ x, y: 250 }] : [] })
    await move('touchStart', 360)
    for (let x = 340; x > 60; x -= 20) await move('touchMove', x)
    await move('touchEnd')
    await page.locator('[data-swiped]').waitFor()
  }
  else await page.getByRole('link', { name: 'Show picture 2' }).click()
  await expect(slide(page, 1)).not.toBeInViewport({ ratio: 0.5 })

  await page.getByRole('group', { name: 'Colour' }).getByRole('link', { name: 'Ink' }).click()
  const ink = page.getByRole('img', { name: /^Morning Mug in Ink/ })
  await expect(ink).toBeInViewport({ ratio: 0.95 })
  await ink.click()
  const zoom = page.getByRole('dialog', { name: 'Pictures' })
  await expect(zoom.getByRole('img', { name: /^Morning Mug in Ink/ })).toBeInViewport({ ratio: 0.95 })
  expect(await violationsOf(page)).toEqual([])
  await zoom.getByRole('img', { name: /^Morning Mug in Ink/ }).click()
  const enlarged = zoom.getByRole('group', { name: 'Enlarged picture' }).getByRole('img')
  expect((await enlarged.boundingBox()).width).toBeGreaterThan(1.3 * page.viewportSize().width)

  await zoom.getByRole('button', { name: 'Next picture' }).click()
  await expect(enlarged).toBeHidden()
  await expect(zoom.getByRole('img', { name: /^Morning Mug in Ink/ })).not.toBeInViewport({ ratio: 0.1 })
  await page.keyboard.press('Escape')
  await expect(page.getByRole('link').filter({ has: ink })).toBeFocused()
})

test('under a colour filter, a card has that colour’s picture and opens with it', async ({ page }) => {
  await open(page, '/categories/ceramics?option.Colour=Ink')
  const card = page.getByRole('listitem').filter({ hasText: 'Morning Mug' })
  await expect(card.locator('img')).toHaveAttribute('src', /-ink\.svg$/)
  await card.getByRole('link').click()
  await expect(slide(page, 1).getByRole('img')).toHaveAttribute('src', /-ink\.svg$/)
  await expect(page.getByRole('link', { name: 'Ink', exact: true })).toHaveAttribute('aria-current', 'true')
})

test('the quantity keeps to the stock, and the cart counts down to free shipping @phone', async ({ page, shop }) => {
  await open(page, (await newProduct(shop, { price: 6000, stock: 3 })).path)
  const quantity = page.getByRole('spinbutton', { name: 'Quantity' })
  for (const wrong of ['0', '1.5', '4', '']) {
    await quantity.fill(wrong)
    await page.getByRole('button', { name: 'Add to cart' }).click()
    await expect(quantity).toBeFocused()
  }
  for (let presses = 0; presses < 5; presses++) await page.getByRole('button', { name: 'One more' }).click()
  await page.getByRole('button', { name: 'One fewer' }).click()
  await addToCart(page)
  await expect(drawer(page)).toContainText('Add $30.00 for free shipping (United States).')
  await drawer(page).getByRole('button', { name: /^One more/ }).click()
  await expect(drawer(page)).toContainText('This cart ships free')
})

test('on a phone the menu opens, and closes on Escape or a link; the search covers the header', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 664 })
  await open(page, '/')
  const [opener, menu] = [page.getByRole('button', { name: 'Menu', exact: true }), page.getByLabel('Categories')]
  await opener.click()
  expect(await violationsOf(page)).toEqual([])
  await page.keyboard.press('Escape')
  await expect(menu).toBeHidden()
  await opener.click()
  await menu.getByRole('link', { name: 'Lamps' }).click()
  await expect(page).toHaveURL('/categories/lamps')
  await expect(menu).toBeHidden()

  const search = page.getByRole('combobox', { name: 'Search products' })
  await search.click()
  expect((await search.boundingBox()).width).toBeGreaterThan(300)
  await search.fill('mug')
  await page.getByRole('button', { name: 'Search', exact: true }).click()
  await expect(page).toHaveURL('/search?q=mug')
})
