import { violationsOf } from '../../../../tests/e2e/axe'
import { expect, open, reload, test } from '../../../../tests/e2e/fixtures'
import { addToCart, cartLink, newCustomer, register, signOut } from '../../../../tests/e2e/steps'
import { inspector, openInspector, showKey, showStore, showView } from '../panel'

test.use({ settings: { DEMO: 'true' }, contextOptions: { reducedMotion: 'reduce' } })

const putInCart = page => page.request.post('/api/cart/lines', { data: { variantId: 1, quantity: 1 } })

test('it names where each value came from', async ({ page, context }) => {
  await open(page, '/products/pleated-table-lamp')
  await openInspector(page)
  await expect(await showStore(page, 'cart')).toContainText(/optimistic updates with rollback\.\s*stores\/cart\.ts/)
  await expect(await showKey(page, 'cart', 'saved')).toContainText('server’s payload')
  await expect(await showKey(page, 'recentlyViewed', 'slugs')).toContainText('recentlyViewed.record()')
  await page.getByRole('button', { name: 'Dark' }).click()
  await expect(await showKey(page, 'preferences', 'theme')).toContainText(/preferences\.setTheme\(\)\s*"dark"/)

  await reload(page)
  await expect(await showKey(page, 'preferences', 'theme')).toContainText(/cookie\s*"dark"/)

  await page.getByRole('combobox', { name: 'Search products' }).fill('mug')
  await page.keyboard.press('Enter')
  await expect(page).toHaveURL('/search?q=mug')
  await reload(page)
  const recent = await showKey(page, 'search', 'recent')
  await expect(recent).toContainText(/skipHydrate\s*local storage/)
  await expect(recent.getByRole('figure', { name: 'On the server' })).toContainText('[]')
  await expect(recent.getByRole('figure', { name: 'In the browser' })).toContainText('"mug"')

  await addToCart(await context.newPage(), '/products/morning-mug')
  await expect(await showKey(page, 'cart', 'saved')).toContainText(/another tab.*Morning Mug/s)
  await cartLink(page).click()
  await page.keyboard.press('Escape')
  await expect(await showKey(page, 'cart', 'drawerOpen')).toContainText('set directly')
})

test('it does not credit storage that the store refused', async ({ page }) => {
  await page.addInitScript(() => localStorage.setItem('bodega.search', '{"recent":7}'))
  await open(page, '/cart')
  await openInspector(page)
  await expect(await showKey(page, 'search', 'recent')).toContainText('initial value')
})

test('it lists the calls of each side, and the payload’s bytes', async ({ page }) => {
  const html = await (await open(page, '/products')).text()
  await openInspector(page)
  const calls = await showView(page, 'Calls')
  await expect(calls.getByRole('region', { name: 'By the server' })).toContainText(/GET \/api\/products\s*200/)
  await expect(calls.getByRole('region', { name: 'By the browser' })).toContainText('None yet.')
  await page.getByRole('link', { name: 'Morning Mug' }).click()
  await expect(calls.getByRole('region', { name: 'By the browser' })).toContainText(/\/products\/morning-mug\s*200/)

  const table = await showView(page, 'Payload')
  await expect(table.getByRole('rowheader').first()).toHaveText('product')
  const sizes = (await table.getByRole('cell').allInnerTexts()).map(text => Number(text.replace(',', '')))
  const bytes = Buffer.byteLength(/id="__NUXT_DATA__"[^>]*>(.*?)<\/script>/.exec(html)[1])
  expect([sizes.pop(), sizes.reduce((sum, size) => sum + size)]).toEqual([bytes, bytes])
  expect(sizes.at(-1), 'not in a store').toBeLessThan(500)
})

test('its switches show the cart’s update and rollback @phone', async ({ page }) => {
  const quantity = page.getByRole('textbox', { name: /^Quantity/ })
  await putInCart(page)
  await open(page, '/cart')
  await openInspector(page)
  const latest = (await showView(page, 'Actions')).getByRole('listitem').filter({ hasText: 'setQuantity' }).first()
  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 60_000)

  await page.getByRole('switch', { name: 'Slow API' }).check()
  await page.getByRole('button', { name: /^One more/ }).click()
  await expect(quantity).toHaveValue('2')
  await expect(latest).toContainText(/running\s*Changed cart\.pending$/)
  await page.clock.runFor(2000)
  await expect(latest).toContainText(/ms\s*Changed cart\.pending, cart\.saved, cart\.pending$/)

  await page.getByRole('switch', { name: 'Slow API' }).uncheck()
  await page.getByRole('switch', { name: 'Failing API' }).check()
  await page.getByRole('button', { name: /^One more/ }).click()
  await expect(quantity).toHaveValue('3')
  await page.clock.resume()
  await expect(quantity).toHaveValue('2')
  await expect(page.getByRole('alert').filter({ hasText: '“Failing API” switch is on' })).toBeVisible()
  expect((await (await page.request.get('/api/cart')).json()).lines).toMatchObject([{ quantity: 2 }])
})

test('it shows no password or token, and forgets a visitor who signs out', async ({ page, context }) => {
  async function everythingShown() {
    let text = ''
    for (const view of ['Actions', 'Calls', 'Stores']) text += await (await showView(page, view)).textContent()
    return text + await inspector(page).evaluate(async (panel) => {
      for (const store of panel.querySelectorAll('details')) store.open = true
      while (panel.querySelector('.inspector-store:not(:has(ul))')) await new Promise(requestAnimationFrame)
      return panel.textContent
    })
  }
  const customer = newCustomer('Ingrid Inspected')
  await putInCart(page)
  await open(page, '/register?next=/checkout')
  await openInspector(page)
  await register(page, customer)
  await page.getByRole('heading', { name: 'Checkout' }).waitFor()

  const session = (await context.cookies()).find(({ name }) => name === 'bodega_session').value
  const signedIn = await everythingShown()
  for (const seen of ['Ingrid Inspected', 'auth.register()', '"password": "(hidden)"']) expect(signedIn).toContain(seen)
  for (const secret of [customer.password, 'just-looking', session]) expect(signedIn).not.toContain(secret)

  await page.getByRole('button', { name: 'Close the inspector' }).click()
  await signOut(page)
  // The home page takes the focus when it has loaded, and would take the key press from the button.
  await page.getByRole('heading', { name: 'Good things for ordinary days' }).waitFor()
  await expect(page.getByRole('main')).toBeFocused()
  await openInspector(page)
  expect(await everythingShown()).not.toMatch(/Ingrid|auth\.register|api\/checkout|api\/orders/)
})

test('it works by keyboard, passes axe, and is on the error page too @phone', async ({ page, allowStatus }) => {
  allowStatus(404)
  const opener = inspector(page).getByRole('button', { name: 'Inspect state' })
  await open(page, '/no-such-page')
  await opener.focus()
  await page.keyboard.press('Enter')
  await expect(page.getByRole('heading', { name: 'State inspector' })).toBeFocused()
  await showStore(page, 'search')
  expect(await violationsOf(page, 'aside')).toEqual([])

  await page.getByRole('radio', { name: 'Stores' }).focus()
  for (const view of ['Actions', 'Calls', 'Payload']) {
    await page.keyboard.press('ArrowRight')
    await expect(inspector(page).getByRole('region', { name: view, exact: true })).toBeVisible()
    expect(await violationsOf(page, 'aside'), view).toEqual([])
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0)
  await page.keyboard.press('Escape')
  await expect(opener).toBeFocused()
})
