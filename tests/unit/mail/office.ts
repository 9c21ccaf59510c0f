import { onTestFinished, vi } from 'vitest'
import { deliverMail } from '../../../server/domain/notifications/deliver'
import { log } from '../../../server/log'
import { readSettings } from '../../../server/settings'
import { ADDRESS } from '../../support/client'
import { startSmtp } from '../../support/mail'
import { addProduct, emptyShop } from '../../support/shop'

export const MINUTE = 60_000

/** An empty shop with a mail server, a clock that moves only by `wait`, and its log as a list. */
export async function mailingShop() {
  const db = await emptyShop()
  const smtp = await startSmtp()
  const logged = []
  for (const level of ['info', 'warn', 'error']) {
    vi.spyOn(log, level).mockImplementation((facts, msg) => void logged.push({ level, ...facts, msg }))
  }
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => {
    vi.useRealTimers()
    vi.restoreAllMocks()
    return smtp.stop()
  })
  const env = { SMTP_URL: smtp.url, SITE_URL: 'https://shop.example', SHOP_NAME: 'Salt & Clay' }
  return {
    db,
    smtp,
    logged,
    deliver: (changes = {}) => deliverMail(db, readSettings({ ...env, ...changes }), new AbortController().signal),
    wait: ms => vi.setSystemTime(Date.now() + ms),
    rows: () => db.selectFrom('mail').selectAll().orderBy('id').execute(),
  }
}

/** Two mugs for $26.80, as rows, so that no mail is queued. Gives the order's number. */
export async function addOrder(db, columns = {}, title = 'Mug') {
  const { number } = await db.insertInto('orders').values({
    token: 'guest-token', idempotency_key: 'key', status: 'paid', email: 'ada@example.com',
    address: JSON.stringify(ADDRESS),
    shipping_method: 'Standard', payment_method: 'invoice', currency: 'USD', placed_at: Date.now(),
    subtotal: 2000, discount: 200, shipping: 700, tax: 180, total: 2680, ...columns,
  }).returning('number').executeTakeFirstOrThrow()
  await db.insertInto('order_lines').values({
    order_number: number, position: 0, variant_id: await addProduct(db), slug: 'mug', title, variant_title: 'Ochre',
    sku: '', quantity: 2, unit_price: 1000, took_stock: 0,
  }).execute()
  return number
}
