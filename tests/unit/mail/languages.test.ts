import { expect, it } from 'vitest'
import { messageId } from '#shared/messages'
import { addCatalogs } from '../../../server/catalogs'
import { queueMail, queueOrderMail } from '../../../server/domain/mail/queue'
import { joinSentences } from '../../../server/domain/mail/typography'
import { ADDRESS } from '../../support/client'
import { firstLink } from '../../support/mail'
import { addOrder, mailingShop } from './office'

const LANGUAGES = 'de,fr,ar'

function catalogOf(translations) {
  return Object.fromEntries(Object.entries(translations).map(([english, text]) => [messageId(english), text]))
}

const SHIPPED = 'Your order {number} has shipped'
addCatalogs({
  de: {
    shop: catalogOf({ [SHIPPED]: 'Bestellung {number} ist unterwegs' }),
    admin: catalogOf({ 'Open the order': 'Bestellung öffnen' }),
  },
  fr: {
    shop: catalogOf({ [SHIPPED]: 'Commande {number} expédiée' }),
    admin: catalogOf({ 'Open the order': 'Ouvrir la commande' }),
  },
  ar: { shop: {} },
})

function addUser(db, columns) {
  return db.insertInto('users')
    .values({ email: 'ada@example.com', name: 'Ada', password_hash: '', role: 'customer', created_at: 0, ...columns })
    .returning('id').executeTakeFirstOrThrow()
}

async function mailAbout({ db, smtp, deliver }, kind, columns, env = { LANGUAGES }) {
  await queueOrderMail(db, kind, await addOrder(db, columns))
  await deliver(env)
  return smtp.inbox.at(-1)
}

const languageHeader = mail => mail.headers.find(({ key }) => key === 'content-language')?.value

it('writes to a buyer in the language of their order, with links and titles in it', async () => {
  const shop = await mailingShop()
  const { id } = await addUser(shop.db, { language: 'de' })
  const number = await addOrder(shop.db, { status: 'shipped', language: 'fr', user_id: id })
  await shop.db.updateTable('order_lines')
    .set({ translation: JSON.stringify({ title: 'Tasse', variantTitle: 'Ocre' }) }).execute()
  await queueOrderMail(shop.db, 'shipped', number)
  await shop.deliver({ LANGUAGES })
  const [mail] = shop.smtp.inbox
  expect([mail.subject, languageHeader(mail)]).toEqual([`Commande ${number} expédiée`, 'fr'])
  expect(firstLink(mail)).toBe(`https://shop.example/fr/login?next=%2Forders%2F${number}`)
  expect(mail.text).toMatch(/Tasse \(Ocre\).*États-Unis/s)
})

it('uses the first language for an order that has none', async () => {
  const mail = await mailAbout(await mailingShop(), 'shipped', { status: 'shipped' })
  expect(mail.subject).toContain('ist unterwegs')
  expect(firstLink(mail)).toBe('https://shop.example/orders/guest-token')
})

it('names no language in the headers of a shop that has chosen none', async () => {
  expect(languageHeader(await mailAbout(await mailingShop(), 'confirmation', {}, {}))).toBeUndefined()
})

it('writes to each merchant in the language of their account, or else in the first', async () => {
  const { db, smtp, deliver } = await mailingShop()
  await addUser(db, { email: 'owner@example.com', role: 'admin', language: 'fr' })
  const number = await addOrder(db, { language: 'ar' })
  for (const recipient of ['owner@example.com', 'packing@example.com']) {
    await queueMail(db, { kind: 'new_order', order_number: number, recipient })
  }
  await deliver({ LANGUAGES })
  expect(smtp.inbox[0].text).toContain(`Ouvrir la commande:\nhttps://shop.example/fr/admin/orders/${number}`)
  expect(smtp.inbox[1].text).toContain(`Bestellung öffnen:\nhttps://shop.example/admin/orders/${number}`)
})

it('leads a password reset to the page in the account\'s language', async () => {
  const { db, smtp, deliver } = await mailingShop()
  await queueMail(db, { kind: 'password_reset', user_id: (await addUser(db, { language: 'fr' })).id })
  await deliver({ LANGUAGES })
  expect(firstLink(smtp.inbox[0])).toContain('https://shop.example/fr/reset-password?token=')
})

it('mirrors an Arabic mail, and keeps a Latin address in its own order', async () => {
  const address = JSON.stringify({ ...ADDRESS, city: 'Wien', region: '', postalCode: '1010', country: 'AT' })
  const { html } = await mailAbout(await mailingShop(), 'confirmation', { language: 'ar', address })
  expect(html).toMatch(/<table [^>]*lang="ar" dir="rtl"/)
  expect(html).toContain('<span dir="auto">1010 Wien</span>')
  expect(html).not.toContain('align="right"')
})

it('puts no space between Japanese sentences', () => {
  expect([joinSentences('一。', '', '二。'), joinSentences('One.', 'Two.')]).toEqual(['一。二。', 'One. Two.'])
})
