import { importCatalog } from '../../server/domain/import/import-catalog'
import { addProduct } from '../support/shop'
import { violationsOf } from './axe'
import { expect, open, testInEmptyShop as test } from './fixtures'
import { heading } from './steps'

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click()
const json = async (page, url) => (await page.request.get(url)).json()

async function save(page, path) {
  const [reply] = await Promise.all([
    page.waitForResponse(each => each.url().includes(path) && each.request().method() !== 'GET'),
    press(page, 'Save'),
  ])
  expect(reply.status()).toBe(200)
}

test('a theme, shape and accent show in the preview at once, and in the shop when saved', async ({ page, empty }) => {
  for (const title of ['Cup', 'Jug']) await addProduct(empty.db, { title })
  await open(page, `${empty.url}/admin/look`)
  const preview = page.frameLocator('iframe')
  await expect(preview.locator('h1')).toHaveCSS('font-family', /Fraunces/)
  await page.getByRole('radio', { name: /^Market/ }).check()
  await page.getByLabel('Picture shape').selectOption('square')
  await page.getByLabel('Accent colour').fill('#123456')
  await expect(preview.locator('h1')).toHaveCSS('font-family', /Bricolage/)
  await expect(preview.locator('.card .picture').first()).toHaveCSS('aspect-ratio', '1 / 1')
  await expect(preview.locator('.site-nav')).toHaveCSS('background-color', 'rgb(18, 52, 86)')
  expect(await json(page, `${empty.url}/api/shop`)).toMatchObject({ theme: 'workshop', accent: null })

  const menu = page.getByRole('region', { name: 'Menu' })
  await press(menu, 'Start from the present links')
  await press(menu, 'Add a link')
  await menu.getByLabel('Label').last().fill('Cups')
  await menu.getByLabel('Address').last().fill('javascript:alert(1)')
  await press(page, 'Save')
  await expect(menu.getByLabel('Address').last()).toHaveAttribute('aria-invalid')
  await menu.getByLabel('Address').last().fill('/search?q=cup')
  await press(menu, 'Move link 2 up')
  await expect(menu.getByRole('button', { name: 'Move link 1 up' })).toBeFocused()
  await page.getByLabel('Feature a product').fill('jug')
  await press(page, 'Jug')
  await page.getByLabel('Announcement').fill('Closed in August')
  await save(page, '/settings/look')
  await expect(preview.getByText('Closed in August')).toBeVisible()
  await expect(heading(page, 'Name and look')).toHaveCSS('font-family', /Fraunces/)

  await page.getByRole('link', { name: 'View shop' }).click()
  await expect(heading(page, /^Welcome/)).toHaveCSS('font-family', /Bricolage/)
  await expect(page.getByLabel('Categories').getByRole('link')).toHaveText(['Cups', 'Shop all'])
  await expect(page.locator('.card > a')).toHaveText(['Jug'])

  await open(page, `${empty.url}/admin/look`)
  for (const link of [2, 1]) await press(menu, `Remove link ${link}`)
  await save(page, '/settings/look')
  expect(await json(page, `${empty.url}/api/admin/settings/look`)).toMatchObject({ menu: [], featured: ['jug'] })
})

const IMPORTED = '<h2 id="care">Care</h2><div>Wash <strong>cold</strong>, H<sub>2</sub>O &amp; <del>soap</del></div>'
  + '<table><thead><tr><th scope="col" colspan="2">Sizes</th></tr></thead><tbody><tr><td>S</td><td>9</td></tr></tbody>'
  + '</table><ol start="3"><li><a href="https://maker.example/?a=1&amp;b=2">Guide</a></li></ol>'
  + '<dl><dt>Clay</dt><dd>Red</dd></dl><pre>a\n  b</pre><p>One<br />Two</p>'

test('an imported description stays as it is when saved, and keeps its markup when edited', async ({ page, empty }) => {
  const file = `Handle,Title,Body (HTML),Variant Price\nmug,Mug,"${IMPORTED.replaceAll('"', '""')}",5`
  await importCatalog(empty.db, Buffer.from(file))
  const stored = async () => (await json(page, `${empty.url}/api/products/mug`)).descriptionHtml
  await open(page, `${empty.url}/admin/products/1`)
  const editor = page.getByRole('textbox', { name: 'Description' })
  await editor.getByText('Two').click()
  await page.getByLabel('Brand').fill('Kiln')
  await save(page, '/products/1')
  expect(await stored()).toBe(IMPORTED)

  await editor.click()
  await page.keyboard.press('Control+End')
  await page.keyboard.type(' more')
  await save(page, '/products/1')
  expect(await stored()).toBe(IMPORTED.replaceAll('strong>', 'b>').replace('Two', 'Two more'))
})

test('a page is written with a heading, bold words, a list and a safe link', async ({ page, empty }) => {
  await open(page, `${empty.url}/admin/pages/new`)
  await page.getByLabel('Title').fill('Returns')
  await press(page, 'Heading')
  await page.keyboard.type('How <it> works\n')
  await press(page, 'Bold')
  await page.keyboard.type('Free')
  await press(page, 'Bold')
  await page.keyboard.type(' post\n')
  await press(page, 'List')
  await page.keyboard.type('Write')
  await page.keyboard.press('Shift+Home')
  await press(page, 'Link')
  await page.getByLabel('Link address').fill('javascript:alert(1)')
  await press(page, 'Apply')
  await expect(page.getByRole('alert').filter({ hasText: 'begins with' })).toBeVisible()
  expect(await violationsOf(page)).toEqual([])
  await page.getByLabel('Link address').fill('mailto:hi@shop.example')
  await press(page, 'Apply')
  await page.keyboard.press('Tab')
  await expect(page.getByRole('button', { name: 'Save' })).toBeFocused()
  await save(page, '/api/admin/pages')
  const { html } = await json(page, `${empty.url}/api/pages/returns`)
  expect(html.replaceAll('\u00a0', ' ')).toBe(
    '<h2>How &lt;it&gt; works</h2><p><b>Free</b> post</p><ul><li><a href="mailto:hi@shop.example">Write</a></li></ul>')
})

test('a word processor’s bold and italic survive pasting, and a step can be undone', async ({ page, empty }) => {
  await open(page, `${empty.url}/admin/pages/new`)
  await page.getByLabel('Title').fill('Care')
  await press(page, 'HTML')
  await page.getByRole('textbox', { name: 'Text' }).fill('<h1>Big</h1><hr><p>Wash</p>')
  await press(page, 'HTML')
  const editor = page.getByRole('textbox', { name: 'Text' })
  await editor.getByText('Wash').click()
  await page.keyboard.press('End')
  await editor.evaluate((element, html) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/html', html)
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
  }, '<b style="font-weight:normal">, <span style="font-weight:700;font-style:italic;color:red">cold</span></b>')
  await expect(editor).toContainText('cold')
  await press(page, 'Heading')
  await press(page, 'Undo')
  await save(page, '/api/admin/pages')
  expect((await json(page, `${empty.url}/api/pages/care`)).html.replaceAll('\u00a0', ' '))
    .toBe('<h2>Big</h2><hr /><p>Wash, <i><b>cold</b></i></p>')
})

test('a merchant raises the chosen prices after a preview, then puts one on sale @phone', async ({ page, empty }) => {
  for (const title of ['Cup', 'Jug', 'Pan']) await addProduct(empty.db, { title })
  await open(page, `${empty.url}/admin/products`)
  for (const title of ['Cup', 'Jug']) await page.getByLabel(`Select ${title}`).check()
  await press(page, 'Change 2 selected')
  await page.getByLabel('What to do').selectOption('Change prices')
  await page.getByLabel('By percent').fill('50')
  await press(page, 'Preview')
  await expect(page.getByRole('dialog')).toContainText('$10.00 → $15.00')
  await page.getByLabel('By percent').fill('+2,5 %')
  await press(page, 'Preview')
  await expect(page.getByRole('dialog')).toContainText('$10.00 → $10.25')
  expect(await violationsOf(page)).toEqual([])
  await press(page, 'Change 2 products')
  await expect(page.getByRole('cell', { name: '$10.25' })).toHaveCount(2)

  await page.getByRole('link', { name: 'Sales' }).click()
  await page.getByRole('link', { name: 'New sale' }).click()
  await page.getByLabel('Name', { exact: true }).fill('Spring')
  await page.getByLabel('Percent off').fill('20')
  await page.getByLabel('Ends').fill('2099-07-01T12:00')
  await press(page, 'Save')
  await expect(page.getByLabel('It is on')).toHaveAttribute('aria-invalid')
  await page.getByLabel('Add a product').fill('jug')
  await press(page, 'Jug')
  expect(await violationsOf(page)).toEqual([])
  await save(page, '/api/admin/sales')
  await page.getByRole('link', { name: 'Spring' }).click()
  await expect(page.getByLabel('Ends')).toHaveValue('2099-07-01T12:00')
  // The browser is in Auckland.
  expect((await json(page, `${empty.url}/api/admin/sales/1`)).endsAt).toBe('2099-07-01T00:00:00.000Z')

  await open(page, `${empty.url}/products/jug`)
  await expect(page.getByText('$8.20 was $10.00')).toBeVisible()
  await expect(page.getByText('Lowest price in the 30 days before: $10.00')).toBeVisible()
})

test('a new shop’s checklist leads to a first product, whose copy is previewed as a draft', async ({ page, empty }) => {
  await open(page, `${empty.url}/admin`)
  await expect(page.getByText('0 of 6 done')).toBeVisible()
  expect(await violationsOf(page)).toEqual([])
  await page.getByRole('link', { name: 'Add products' }).click()
  await page.getByRole('link', { name: 'New product' }).click()
  const typed = { 'Title': 'Tea', 'Price (USD)': '4', 'Contents': '250g', 'Safety information': 'Hot <when> brewed' }
  for (const [label, text] of Object.entries(typed)) await page.getByLabel(label, { exact: true }).fill(text)
  await save(page, '/api/admin/products')
  await press(page, 'Duplicate')
  await press(page.getByRole('dialog'), 'Duplicate')
  await page.getByRole('link', { name: 'Preview' }).click()
  await expect(page.getByRole('button', { name: 'Not published' })).toBeDisabled()
  await expect(page.getByRole('main')).toContainText(/Tea \(copy\).*250 g \(\$16\.00\/kg\).*Hot <when> brewed/)
  await page.getByRole('link', { name: 'Back office' }).click()
  await expect(page.getByText('1 of 6 done')).toBeVisible()
})
