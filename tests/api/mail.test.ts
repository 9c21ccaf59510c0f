import { expect, it, onTestFinished } from 'vitest'
import { visitor } from '../support/client'
import { firstLink, mailFiles, smtpUrl, startSmtp } from '../support/mail'
import { freePort } from '../support/process'
import { startServer } from '../support/server'
import { addProduct } from '../support/shop'
import { refusal, serverForFile } from './harness'

const PATIENCE = { timeout: 20_000 }
const server = serverForFile({ SITE_URL: 'https://shop.example' })

it('answers alike for every address, and links to SITE_URL whatever host was asked', async () => {
  await visitor(server.url).register('known@example.com')
  const ask = email =>
    visitor(server.url).post('/api/auth/forgot-password', { email }, { 'x-forwarded-host': 'other.example' })
  for (const email of ['unknown@example.com', 'Known@example.com']) {
    const { status, body, headers } = await ask(email)
    expect([status, body, headers.getSetCookie()]).toEqual([200, {}, []])
  }
  const inbox = () => mailFiles(server.storage.dataDir, 'known@example.com')
  await expect.poll(inbox, PATIENCE).toHaveLength(1)
  expect(firstLink((await inbox())[0])).toMatch(/^https:\/\/shop\.example\/reset-password\?token=[\w-]{32}$/)
})

it('refuses a made-up link and a short password', async () => {
  const reset = password => visitor(server.url).post('/api/auth/reset-password', { token: 'made-up', password })
  expect(await reset('long enough')).toMatchObject(refusal(410, 'LINK_EXPIRED'))
  expect(await reset('short')).toMatchObject(refusal(422, 'INVALID_INPUT', 'password'))
})

it('shows a guest\'s orders to nobody who registers with their address', async () => {
  const [guest, newcomer] = [visitor(server.url), visitor(server.url)]
  await guest.add(await addProduct(server.db))
  const { order } = (await guest.checkOut({ email: 'guest@example.com' })).body
  await newcomer.register('guest@example.com')
  expect((await newcomer.get('/api/orders')).body).toMatchObject({ items: [], total: 0 })
  expect((await newcomer.get('/api/account/data')).body.orders).toEqual([])
  expect(await newcomer.get(`/api/orders/${order.number}`)).toMatchObject(refusal(404, 'NOT_FOUND'))
})

it('takes an order while the mail server is down, and confirms it after a restart', async () => {
  const port = await freePort()
  const shop = await startServer({ SMTP_URL: smtpUrl(port) })
  onTestFinished(() => shop.stop())
  const buyer = visitor(shop.url)
  await buyer.add(await addProduct(shop.db))
  const { order, redirectUrl } = (await buyer.checkOut()).body
  await expect.poll(shop.output, PATIENCE).toContain('will be tried again')

  await shop.restart('SIGTERM')
  const smtp = await startSmtp(port)
  onTestFinished(smtp.stop)
  await expect.poll(() => smtp.inbox, PATIENCE).toMatchObject([{ subject: `We have your order ${order.number}` }])
  expect(firstLink(smtp.inbox[0])).toBe(shop.url + redirectUrl)
  expect(shop.output()).not.toContain(order.email)
}, 60_000)
