import { expect, it } from 'vitest'
import { register } from '../../../server/domain/accounts/users'
import { queueOrderMail } from '../../../server/domain/mail/queue'
import { recordProblem, tellMerchant } from '../../../server/domain/orders/tell-merchant'
import { writeSetting } from '../../../server/domain/settings/stored-settings'
import { ADDRESS, PASSWORD } from '../../support/client'
import { firstLink } from '../../support/mail'
import { addOrder, mailingShop } from './office'

async function send({ db, smtp, deliver }, kind, number) {
  await queueOrderMail(db, kind, number)
  await deliver()
  return smtp.inbox.at(-1)
}

it('confirms the lines, totals and address in text and in HTML, with a guest\'s own link', async () => {
  const shop = await mailingShop()
  const mail = await send(shop, 'confirmation', await addOrder(shop.db))
  expect(mail)
    .toMatchObject({ recipients: ['ada@example.com'], from: { name: 'Salt & Clay', address: 'no-reply@shop.example' } })
  for (const fact of ['Ochre · 2 × $10.00', '$20.00', '−$2.00', '$7.00', '$1.80', '$26.80', 'Portland OR 97201']) {
    expect(mail.text).toContain(fact)
    expect(mail.html).toContain(fact)
  }
  expect(firstLink(mail)).toBe('https://shop.example/orders/guest-token')
  expect(mail.html).toContain('href="https://shop.example/orders/guest-token"')
})

it('leads a customer to their order by way of signing in', async () => {
  const shop = await mailingShop()
  const { user } = await register(shop.db, { email: 'ada@example.com', name: 'Ada', password: PASSWORD })
  const number = await addOrder(shop.db, { user_id: user.id, status: 'shipped' })
  const mail = await send(shop, 'shipped', number)
  expect(mail.subject).toBe(`Your order ${number} has shipped`)
  expect(firstLink(mail)).toBe(`https://shop.example/login?next=%2Forders%2F${number}`)
})

it('says how to pay an invoice, and later how to follow the parcel', async () => {
  const shop = await mailingShop()
  await writeSetting(shop.db, 'payment', { instructions: 'Harbour Bank\nAccount 12345', daysToPay: 3 })
  const number = await addOrder(shop.db, { status: 'awaiting_payment', days_to_pay: 10 })
  expect((await send(shop, 'confirmation', number)).html).toMatch(/for 10 days.*Harbour Bank<br>Account 12345/s)

  await shop.db.updateTable('orders').set({ status: 'shipped', tracking: 'PARCEL-42' }).execute()
  const { text } = await send(shop, 'shipped', number)
  expect(text).toMatch(/Tracking\s+PARCEL-42/)
  expect(text).not.toContain('Harbour Bank')
})

it('says what was refunded, in the order\'s currency', async () => {
  const shop = await mailingShop()
  const mail = await send(shop, 'refunded', await addOrder(shop.db, { currency: 'JPY', status: 'refunded' }))
  expect(mail.text).toContain('We have refunded ¥2,680')
})

it('drops a reminder or a cancellation that is no longer true', async () => {
  const shop = await mailingShop()
  const number = await addOrder(shop.db, { status: 'paid' })
  for (const kind of ['reminder', 'cancelled']) await send(shop, kind, number)
  expect([shop.smtp.inbox, await shop.rows()]).toEqual([[], []])
})

it('tells the administrators of a payment that needs attention, if the shop names nobody else', async () => {
  const shop = await mailingShop()
  await shop.db.insertInto('users')
    .values({ email: 'owner@example.com', name: 'Owner', password_hash: '', role: 'admin', created_at: 0 }).execute()
  const number = await addOrder(shop.db, { status: 'cancelled' })
  await tellMerchant(shop.db, 'new_order', number)
  await recordProblem(shop.db, number, 'refund_due')
  await shop.deliver()
  expect(shop.smtp.inbox)
    .toMatchObject([{ recipients: ['owner@example.com'], text: expect.stringContaining('Please refund it') }])
})

it('shows markup in a name or a title as text', async () => {
  const shop = await mailingShop()
  const name = '<b title="x">Zoë</b> & Co'
  const number = await addOrder(shop.db, { address: JSON.stringify({ ...ADDRESS, name }) }, '<i>Mug</i>')
  const mail = await send(shop, 'confirmation', number)
  expect(mail.html).not.toMatch(/<b |<i>/)
  expect(mail.html).toContain('&#60;b title=&#34;x&#34;&#62;Zoë&#60;/b&#62; &#38; Co')
  expect(mail.text).toContain(name)
})
