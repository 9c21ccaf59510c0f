import { violationsOf } from '../../../../tests/e2e/axe'
import { expect, open, recordApiCalls, reload, test } from '../../../../tests/e2e/fixtures'
import { heading } from '../../../../tests/e2e/steps'
import { signInAsAdmin } from '../../../../tests/support/admin'
import { deskOf } from '../../../../tests/support/desk'
import { HYDRATION_ENTRY } from '../../../../tests/support/process'

test.use({ entry: HYDRATION_ENTRY, viewport: { width: 360, height: 740 } })

async function paidOrder(shop) {
  const desk = await deskOf(shop)
  const order = await desk.order([[await desk.product('Mug', 123_456), 3]], { company: 'Kiln GmbH' })
  return { ...order, invoice: (await order.act('pay')).body.documents[0] }
}

test('an invoice opens from its order, hydrates, fits a phone, and prints on one page', async ({ page, shop }) => {
  const order = await paidOrder(shop)
  await open(page, order.page)
  await page.getByRole('link', { name: /^Invoice/ }).click()
  await expect(heading(page, `Invoice ${order.invoice.number}`)).toBeVisible()

  const calls = recordApiCalls(page)
  await reload(page)
  await expect(page).toHaveTitle(`Invoice ${order.invoice.number}`)
  expect([calls, await violationsOf(page)]).toEqual([[], []])
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0)
  for (const format of ['A4', 'Letter']) {
    expect(String(await page.pdf({ format })).match(/\/Type \/Page\b/g), format).toHaveLength(1)
  }
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' })
  await expect(page.getByRole('button')).toHaveCount(0)
  await expect(page.getByRole('article')).toHaveCSS('color', 'rgb(38, 32, 26)')
})

test('a merchant downloads a month for the accountant, and opens a document from the list', async ({ page, shop }) => {
  const { number, invoice } = await paidOrder(shop)
  await signInAsAdmin(page, shop)
  await open(page, '/admin/invoices')
  expect(await violationsOf(page)).toEqual([])
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download').first().click()])
  expect(download.suggestedFilename()).toMatch(/^invoices-\d{4}-\d\d\.csv$/)

  await page.getByRole('link', { name: `Invoice ${invoice.number}` }).click()
  await expect(page.getByRole('article')).toContainText('Kiln GmbH')
  await page.getByRole('link', { name: `Order ${number}` }).click()
  await expect(page).toHaveURL(`/admin/orders/${number}`)
})
