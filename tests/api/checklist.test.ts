import { expect, it, onTestFinished } from 'vitest'
import { deskOf } from '../support/desk'
import { startSmtp } from '../support/mail'
import { startServer } from '../support/server'
import { addProduct, changeVariant } from '../support/shop'
import { refusal, serverForFile } from './harness'

const withoutMail = serverForFile()

it('ticks each line when it becomes true, and takes the tick back when it stops being so', async () => {
  const smtp = await startSmtp()
  const shop = await startServer({ SMTP_URL: smtp.url, MAIL_FROM: 'shop@shop.example' })
  onTestFinished(() => shop.stop().then(smtp.stop))
  const { admin, save } = await deskOf(shop)
  const steps = async () => (await admin.get('/api/admin/overview')).body.checklist
  const toDo = async () => (await steps()).filter(step => !step.done).map(step => step.id)
  expect(await toDo()).toEqual(['products', 'shipping', 'tax', 'payment', 'mail', 'legal'])
  for (const { href } of await steps()) expect((await admin.get(href)).status).toBe(200)

  const mug = await addProduct(shop.db)
  await save('shipping', { zones: [{ name: 'All', countries: [], methods: [{ name: 'Post', price: 500 }] }] })
  await save('tax', { pricesIncludeTax: false, rates: [] })
  await save('payment', { instructions: 'Harbour Bank' })
  for (const title of ['Terms', 'Returns']) await admin.post('/api/admin/pages', { title, body: 'Words.' })
  smtp.refuse.sender = 550
  expect(await admin.post('/api/admin/mail/test')).toMatchObject(refusal(502, 'MAIL_NOT_SENT'))
  expect(await toDo()).toEqual(['mail', 'legal'])
  expect((await steps()).at(-1).detail).toContain('privacy')

  delete smtp.refuse.sender
  const { body: { to } } = await admin.post('/api/admin/mail/test')
  expect(smtp.inbox).toMatchObject([{ recipients: [to], from: { address: 'shop@shop.example' } }])
  await admin.post('/api/admin/pages', { title: 'Privacy policy', body: 'Words.' })
  expect(await toDo()).toEqual([])

  await changeVariant(shop.db, mug, { stock: 0 })
  await save('payment', { invoice: false })
  shop.env.MAIL_FROM = 'other@shop.example'
  await shop.restart()
  expect(await toDo()).toEqual(['products', 'payment', 'mail'])
})

it('does not take mail that is written to files for mail that was sent', async () => {
  const { admin } = await deskOf(withoutMail)
  expect((await admin.post('/api/admin/mail/test')).body.data.message).toContain('SMTP_URL')
  expect((await admin.get('/api/admin/overview')).body.checklist).toContainEqual(expect.objectContaining({
    id: 'mail', done: false,
  }))
})
