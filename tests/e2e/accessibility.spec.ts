import { violationsOf } from './axe'
import { expect, open, test } from './fixtures'
import { STATES } from './states'
import { cartLink, drawer, heading, newProduct, orderButton, tabTo, typeAddress } from './steps'

// Measure colours without animation, not halfway through a fade.
test.use({ contextOptions: { reducedMotion: 'reduce' } })

/** Without this check, an error page or the sign-in page could pass in place of the wanted page. */
async function openAsNamed(page, name, path) {
  expect((await open(page, path)).status(), name).toBe({ 'not found': 404, 'forbidden': 403 }[name] ?? 200)
  await expect(page).toHaveURL(path)
}

for (const [group, states] of Object.entries(STATES)) {
  test(`axe finds no violation in either theme: ${group} @phone`, async ({ page, shop, allowStatus }) => {
    test.slow()
    allowStatus(403, 404, 503)
    for (const [name, reach] of Object.entries(states)) {
      await test.step(name, async () => {
        await (typeof reach === 'string' ? openAsNamed(page, name, reach) : reach(page, shop))
        expect.soft(await violationsOf(page), name).toEqual([])
      })
    }
  })
}

test('a whole purchase needs only the keyboard, with focus in the right place and each change announced', async ({
  page, shop,
}) => {
  const main = page.getByRole('main')
  const announced = text =>
    expect(page.locator('[aria-live], [role=status]').filter({ hasText: text }).first()).toBeAttached()
  const activate = control => tabTo(control).then(() => page.keyboard.press('Enter'))
  const jug = await newProduct(shop)
  await page.request.post('/api/cart/lines', { data: { variantId: jug.variantId, quantity: 1 } })

  await test.step('the first stop skips the header', async () => {
    await open(page, '/')
    await page.keyboard.press('Tab')
    await expect(page.getByRole('link', { name: 'Skip to content' })).toBeFocused()
    await page.keyboard.press('Enter')
    await expect(main).toBeFocused()
  })

  await test.step('a new page is named, and takes the focus', async () => {
    await activate(main.getByRole('link', { name: 'See all' }))
    await announced('All products · Bodega')
    await expect(main).toBeFocused()
  })

  await test.step('a new page of results is announced, and read from its top', async () => {
    await activate(page.getByRole('link', { name: 'Next page' }))
    await announced(/page 2/i)
    await expect(main).toBeFocused()
    await page.goBack()
    await expect(page.getByRole('link', { name: 'Page 1' })).toHaveAttribute('aria-current', 'page')
  })

  await test.step('a filter keeps the focus, and its count is announced', async () => {
    const ochre = page.getByRole('checkbox', { name: /^Ochre/ })
    const [count] = /\d+/.exec(await main.getByText(/^Ochre/).textContent())
    await tabTo(ochre)
    await page.keyboard.press('Space')
    await announced(new RegExp(`^${count} products`))
    await expect(ochre).toBeFocused()
  })

  await test.step('choosing a variant keeps the focus', async () => {
    await activate(main.getByRole('link', { name: 'Morning Mug' }))
    await expect(heading(page, 'Morning Mug')).toBeVisible()
    const ink = page.getByRole('group', { name: 'Colour' }).getByRole('link', { name: 'Ink' })
    await activate(ink)
    await expect(ink).toHaveAttribute('aria-current', 'true')
    await expect(ink).toBeFocused()
  })

  await test.step('the drawer takes the focus, and gives it back', async () => {
    const add = page.getByRole('button', { name: 'Add to cart' })
    await activate(add)
    await announced('Cart updated: 2 items.')
    await expect(drawer(page).getByRole('button', { name: 'Close' })).toBeFocused()
    await page.keyboard.press('Escape')
    await expect(add).toBeFocused()
  })

  await test.step('a removed line leaves the focus in the cart', async () => {
    await activate(cartLink(page))
    await activate(drawer(page).getByRole('button', { name: `Remove ${jug.title}` }))
    await announced('Cart updated: 1 item.')
    await page.keyboard.press('Tab')
    await expect(drawer(page).getByRole('link', { name: 'Morning Mug' })).toBeFocused()
  })

  await test.step('check out', async () => {
    await activate(drawer(page).getByRole('link', { name: 'Check out' }))
    await expect(heading(page, 'Checkout')).toBeVisible()
    await expect(main).toBeFocused()
    await typeAddress(page, 'keys@example.com')
    await activate(orderButton(page))
    await expect(heading(page, 'Thank you for your order')).toBeVisible()
    await expect(main).toBeFocused()
  })
})
