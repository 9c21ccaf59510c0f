import { expect, it, onTestFinished } from 'vitest'
import { administrator } from '../support/admin'
import { visitor } from '../support/client'
import { startSmtp } from '../support/mail'
import { startServer } from '../support/server'
import { addProduct } from '../support/shop'
import { refusal } from './harness'

const PATIENCE = { timeout: 20_000 }

it('lists mail that did not go, with the reason, and sends it again once', async () => {
  const smtp = await startSmtp()
  const shop = await startServer({ SMTP_URL: smtp.url })
  onTestFinished(() => shop.stop().then(smtp.stop))
  const admin = await administrator(shop)
  const unsent = async () => (await admin.get('/api/admin/mail')).body.items

  smtp.refuse.recipient = '550 5.1.1 <TO>: User unknown'
  const buyer = visitor(shop.url)
  await buyer.add(await addProduct(shop.db))
  await buyer.checkOut()
  await expect.poll(unsent, PATIENCE).toMatchObject([
    {
      kind: 'confirmation',
      orderNumber: 1001,
      to: 'buyer@example.com',
      retryAt: null,
      reason: expect.stringContaining('User unknown'),
    },
  ])
  expect((await admin.get('/api/admin/overview')).body.unsentMail).toBe(1)

  smtp.refuse.recipient = undefined
  const [{ id }] = await unsent()
  const replies = await Promise.all([1, 2].map(() => admin.post(`/api/admin/mail/${id}/resend`)))
  expect(replies.sort((a, b) => a.status - b.status)).toMatchObject([{ status: 200 }, refusal(404, 'NOT_FOUND')])
  await expect.poll(() => smtp.inbox, PATIENCE).toHaveLength(1)
  expect(await unsent()).toEqual([])
})
