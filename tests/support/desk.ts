import assert from 'node:assert'
import { setTimeout as pause } from 'node:timers/promises'
import { administrator } from './admin'
import { visitor } from './client'
import { mailFiles } from './mail'
import { addProduct } from './shop'

export const BERLIN = { name: 'Ada Buyer', line1: 'Lindenweg 1', city: 'Berlin', postalCode: '10115', country: 'DE' }
export const SELLER = { name: 'Salt & Clay Ltd', address: '2 Kiln Lane\n20095 Hamburg', taxId: 'DE123456789' }
export const GERMAN_TAX = {
  pricesIncludeTax: true,
  rates: [{ country: 'DE', percent: 19, onShipping: true }, { country: 'DE', percent: 7, class: 'reduced' }],
}

/** An administrator of the server's shop, with the steps that API and browser tests of orders share. */
export async function deskOf(shop) {
  const admin = await administrator(shop)

  async function save(group, changes) {
    const { version } = (await admin.get(`/api/admin/settings/${group}`)).body
    return admin.request('PUT', `/api/admin/settings/${group}`, { version, ...changes })
  }

  /** Returns the variant's id. */
  async function product(name, price, { taxClass = '', stock = 10 } = {}) {
    const title = `${name} ${crypto.randomUUID().slice(0, 8)}`
    const variantId = await addProduct(shop.db, { title, price, stock })
    await shop.db.updateTable('products').set({ tax_class: taxClass }).where('title', '=', title).execute()
    return variantId
  }

  /** Every mail to an address so far, oldest first. */
  async function mailsTo(address) {
    const queued = () => shop.db.selectFrom('mail').select('id').where('status', '=', 'queued').execute()
    while ((await queued()).length) await pause(50)
    return mailFiles(shop.storage.dataDir, address)
  }

  /** A buyer orders `[variantId, quantity]` pairs, with an email address of their own. */
  async function order(lines, details = {}, buyer = visitor(shop.url)) {
    for (const line of lines) await buyer.add(...line)
    const email = details.email ?? `${crypto.randomUUID()}@example.com`
    const { status, body } = await buyer.checkOut({ email, address: BERLIN, ...details })
    assert.equal(status, 200, JSON.stringify(body))
    const path = `/api/admin/orders/${body.order.number}`
    return {
      ...body.order,
      buyer,
      page: body.redirectUrl,
      act: (action, input = {}, headers = {}) => admin.post(`${path}/${action}`, input, headers),
      correct: input => admin.request('PATCH', path, input),
      forMerchant: async () => (await admin.get(path)).body,
      forBuyer: async () => (await buyer.get(`/api${body.redirectUrl}`)).body,
      mails: () => mailsTo(email),
    }
  }

  return { admin, save, product, order, mailsTo }
}
