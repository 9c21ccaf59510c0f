import { once } from 'node:events'
import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { transact } from '../../../server/db/transactions'
import { queueOrderMail } from '../../../server/domain/mail/queue'
import { claimMail } from '../../../server/domain/mail/queue'
import { readSettings } from '../../../server/settings'
import { mailFiles, smtpUrl } from '../../support/mail'
import { freePort } from '../../support/process'
import { addOrder, mailingShop, MINUTE } from './office'

async function shopWithMail() {
  const shop = await mailingShop()
  const number = await addOrder(shop.db)
  await queueOrderMail(shop.db, 'confirmation', number)
  return { ...shop, number }
}

it('sends nothing for a transaction that is rolled back', async () => {
  const { db, smtp, deliver } = await mailingShop()
  const number = await addOrder(db)
  await expect(transact(db, async (trx) => {
    await queueOrderMail(trx, 'shipped', number)
    throw new Error('undone')
  })).rejects.toThrow('undone')
  await deliver()
  expect(smtp.inbox).toEqual([])
})

it('sends each mail once, however many senders there are', async () => {
  const { db, smtp, deliver, wait, number } = await shopWithMail()
  for (let more = 0; more < 9; more++) await queueOrderMail(db, 'shipped', number)
  await Promise.all(Array.from({ length: 5 }, () => deliver()))
  wait(60 * MINUTE)
  await deliver()
  expect(smtp.inbox).toHaveLength(10)
  expect(new Set(smtp.inbox.map(mail => mail.messageId)).size).toBe(10)
})

it('takes up the mail of a process that died, once its lease ends', async () => {
  const { db, smtp, deliver, wait } = await shopWithMail()
  await claimMail(db)
  wait(14 * MINUTE)
  await deliver()
  expect(smtp.inbox).toHaveLength(0)
  wait(MINUTE)
  await deliver()
  expect(smtp.inbox).toHaveLength(1)
})

it('waits longer each time while the server is down, and gives up after five days', async () => {
  const { deliver, wait, rows, logged } = await shopWithMail()
  const down = { SMTP_URL: smtpUrl(await freePort()) }
  const waits = []
  await deliver(down)
  for (let [mail] = await rows(); mail.status === 'queued' && waits.length < 200; [mail] = await rows()) {
    waits.push(mail.due_at - Date.now())
    wait(waits.at(-1))
    await deliver(down)
  }
  expect(waits.slice(0, 3)).toEqual([5000, 10_000, 20_000])
  expect(Math.max(...waits)).toBe(60 * MINUTE)
  expect(waits.reduce((sum, ms) => sum + ms) / (24 * 60 * MINUTE)).toBeCloseTo(5, 0)
  expect(logged.at(-1))
    .toMatchObject({ level: 'error', msg: 'mail given up', message: expect.stringContaining('ECONNREFUSED') })
}, 30_000)

it.each([
  ['recipient', 451, 'sent'],
  ['recipient', 530, 'sent'],
  ['sender', 553, 'sent'],
  ['message', 452, 'sent'],
  ['recipient', 553, 'sent'],
  ['recipient', '553 5.7.1 <no-reply@shop.example>: Sender address rejected: not owned by user', 'sent'],
  ['recipient', '550 5.1.0 <no-reply@shop.example>: Sender address rejected: User unknown', 'sent'],
  ['recipient', '550 Sender verify failed', 'sent'],
  ['recipient', '554 5.7.1 <TO>: Relay access denied', 'sent'],
  ['message', 550, 'sent'],
  ['message', '550 The from address does not match a verified Sender Identity', 'sent'],
  ['message', '554 Message rejected: Email address is not verified', 'sent'],
  ['message', '554 5.2.0 SendAsDenied', 'sent'],
  ['recipient', 550, 'failed'],
  ['recipient', '550 5.1.1 <TO>: Recipient address rejected: User unknown in relay recipient table', 'failed'],
  ['recipient', '553 5.1.3 <TO> is not a valid address', 'failed'],
  ['recipient', '550 <sender@example.com> has no mailbox here', 'failed'],
  ['message', '552 5.2.2 Mailbox full', 'failed'],
  ['message', 554, 'failed'],
])('after its %s is refused with %s a mail ends as %s, and no address is logged', async (part, code, status) => {
  const { smtp, deliver, wait, rows, logged, number } = await shopWithMail()
  smtp.refuse[part] = code
  await deliver()
  smtp.refuse[part] = undefined
  wait(MINUTE)
  await deliver()
  expect(await rows()).toMatchObject([{ status }])
  expect(smtp.inbox).toHaveLength(status === 'sent' ? 1 : 0)
  expect(logged[0]).toMatchObject({ responseCode: parseInt(code), order: number })
  expect(JSON.stringify([logged, await rows()])).not.toContain('@')
})

it('keeps mail while the shop has the wrong password, and does not log it', async () => {
  const { smtp, deliver, rows, logged } = await shopWithMail()
  await deliver({ SMTP_URL: smtp.url.replace(/shop:.*@/, 'shop:mistyped@') })
  expect(await rows()).toMatchObject([{ status: 'queued', attempts: 1, failure: expect.stringContaining('SMTP_URL') }])
  expect(logged).toMatchObject([{ code: 'EAUTH' }])
  expect(JSON.stringify([logged, await rows()])).not.toContain('mistyped')
})

it('keeps mail when the server never answers', async () => {
  const { deliver, rows, logged } = await shopWithMail()
  const silent = createServer().listen(0, '127.0.0.1')
  onTestFinished(() => void silent.close())
  await once(silent, 'listening')
  await deliver({ SMTP_URL: `${smtpUrl(silent.address().port)}?greetingTimeout=50` })
  expect(await rows()).toMatchObject([{ status: 'queued', failure: expect.stringContaining('could not be reached') }])
  expect(logged).toMatchObject([{ code: 'ETIMEDOUT' }])
})

it('writes a private file without SMTP_URL, and logs where', async () => {
  const { deliver, logged, number } = await shopWithMail()
  const folder = mkdtempSync(join(tmpdir(), 'bodega-mail-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  await deliver({ SMTP_URL: '', DATA_DIR: folder })
  expect(await mailFiles(folder, 'ada@example.com')).toMatchObject([{ subject: `We have your order ${number}` }])
  expect(statSync(logged[0].file).mode & 0o777).toBe(0o600)
})

it('names a bad mail setting without repeating it', () => {
  expect(() => readSettings({ SMTP_URL: 'http://shop:secret@127.0.0.1' })).toThrow(/^SMTP_URL must(?!.*secret)/)
  expect(() => readSettings({ SMTP_URL: 'smtp:127.0.0.1' })).toThrow(/^SMTP_URL must/)
  expect(() => readSettings({ MAIL_FROM: 'Shop' })).toThrow(/^MAIL_FROM must/)
})
