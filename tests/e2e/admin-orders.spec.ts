import { signInAsAdmin } from '../support/admin'
import { ADDRESS, visitor } from '../support/client'
import { startServer } from '../support/server'
import { addProduct } from '../support/shop'
import { signedEvent, startStripe } from '../support/stripe'
import { expect, holdReply, open, test as inSampleShop, testInEmptyShop as test } from './fixtures'
import { heading } from './steps'

const link = (page, name) => page.getByRole('main').getByRole('link', { name, exact: true })
const statuses = async shop =>
  (await shop.db.selectFrom('orders').select('status').orderBy('number').execute()).map(order => order.status)

async function paidOrders(shop, count) {
  const [buyer, mug] = [visitor(shop.url), await addProduct(shop.db)]
  for (let index = 0; index < count; index++) {
    await buyer.add(mug)
    await buyer.checkOut({ address: { ...ADDRESS, name: 'Émile Buyer' } })
  }
  await shop.db.updateTable('orders').set({ status: 'paid' }).execute()
}

async function refund(page) {
  await page.getByRole('button', { name: 'Refund', exact: true }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'Refund', exact: true }).click()
}

test('a slow order that was left does not replace the next, whose Refund is its own', async ({ page, empty }) => {
  await paidOrders(empty, 2)
  await open(page, `${empty.url}/admin/orders`)
  const slow = await holdReply(page, '**/api/admin/orders/1001')
  await link(page, '1001').click()
  const request = await slow.asked
  await page.goBack()
  await link(page, '1002').click()
  await expect(heading(page, 'Order 1002')).toBeVisible()
  await slow.release()
  await expect(heading(page, 'Order 1002')).toBeVisible()
  await expect(page).toHaveTitle(/^Order 1002/)
  expect(request.failure()?.errorText).toBe('net::ERR_ABORTED')
  await refund(page)
  await expect.poll(() => statuses(empty)).toEqual(['paid', 'refunded'])
})

test('both ways back from an order lead to the same search and page', async ({ page, empty }) => {
  await paidOrders(empty, 51)
  await open(page, `${empty.url}/admin/orders`)
  await page.getByRole('searchbox').fill('buyer EMILE')
  await page.keyboard.press('Enter')
  await expect(page).toHaveURL(/q=buyer/)
  await link(page, 'Next page').click()
  for (const goBack of [() => page.goBack(), () => link(page, 'Orders').click()]) {
    await link(page, '1001').click()
    await expect(heading(page, 'Order 1001')).toBeVisible()
    await goBack()
    await expect(page).toHaveURL(/\/admin\/orders\?q=buyer\+EMILE&page=2$/)
    await expect(page.getByRole('searchbox')).toHaveValue('buyer EMILE')
  }
})

test('mail that failed is shown with its reason, and is sent again @phone', async ({ page, empty }) => {
  await paidOrders(empty, 1)
  const mailStatus = async () => (await empty.db.selectFrom('mail').select('status').executeTakeFirstOrThrow()).status
  await expect.poll(mailStatus).toBe('sent')
  await empty.db.updateTable('mail')
    .set({ status: 'failed', failure: 'The mail server said: 550 <b>No</b> such user' }).execute()
  await open(page, `${empty.url}/admin`)
  await link(page, '1 mail').click()
  await expect(page.getByText('550 <b>No</b> such user')).toBeVisible()
  await page.getByRole('button', { name: /^Send again/ }).click()
  await expect(page.getByText('No mail has failed')).toBeVisible()
  await expect.poll(mailStatus).toBe('sent')
})

inSampleShop('a refund that Stripe refuses says why, and can be recorded as repaid elsewhere', async ({
  page, allowStatus,
}) => {
  allowStatus(409)
  const stripe = await startStripe()
  const shop = await startServer(stripe.env)
  try {
    const buyer = visitor(shop.url)
    await buyer.add(await addProduct(shop.db))
    await buyer.checkOut({ paymentMethod: 'stripe' })
    const { payload, signature } = signedEvent('checkout.session.completed', stripe.complete())
    await buyer.post('/api/webhooks/stripe', payload, { 'stripe-signature': signature })
    stripe.refundError = 'charge_disputed'

    await signInAsAdmin(page, shop)
    await open(page, `${shop.url}/admin/orders/1001`)
    await refund(page)
    const dialog = page.getByRole('dialog')
    await expect(dialog.getByRole('alert')).toContainText('disputed this payment')
    await dialog.getByLabel('It was repaid elsewhere').check()
    await dialog.getByRole('button', { name: 'Refund', exact: true }).click()
    await expect(page.getByRole('list', { name: 'History' })).toContainText('Repaid another way')
    expect([await statuses(shop), stripe.refunds]).toEqual([['refunded'], []])
  }
  finally {
    await page.close()
    await shop.stop()
    stripe.stop()
  }
})
