import assert from 'node:assert'
import { PSEUDO_LANGUAGE } from '../../modules/languages/pseudo'
import { queueOrderMail } from '../../server/domain/mail/queue'
import { recordEvent } from '../../server/domain/orders/states'
import { tellMerchant } from '../../server/domain/orders/tell-merchant'
import { SECTION_KINDS } from '../../shared/schemas/look'
import { signedIn } from '../support/admin'
import { visitor } from '../support/client'
import { deskOf, GERMAN_TAX } from '../support/desk'
import { startSmtp } from '../support/mail'
import { photo } from '../support/pictures'
import { HYDRATION_ENTRY } from '../support/process'
import { startServer } from '../support/server'

// All that the merchant and the buyers write here is Greek, so a Latin word can only have come from the source.

export const PREFIX = `/${PSEUDO_LANGUAGE}`
export const MUG = 'κουπα'
export const GREEK_ADDRESS = { name: 'Ελένη', line1: 'Ερμού 1', city: 'Βόννη', postalCode: '53111', country: 'DE' }
const CUSTOMER = 'customer@example.com'
const TEXT = 'Λίγα λόγια.'

async function bodyOf(request) {
  const { status, body } = await request
  assert(status < 300, JSON.stringify(body))
  return body
}

/** Returns the id of a variant that can be bought. */
async function addCatalog({ admin }) {
  const post = (path, body) => bodyOf(admin.post(`/api/admin/${path}`, body))
  const images = []
  for (const colour of ['teal', 'navy']) {
    images.push({ source: (await post('media', await photo(80, 60, colour).toBuffer())).source })
  }
  for (const name of ['Πηλός', 'Ξύλο']) await post('categories', { name })
  const variant = { price: 2000, stock: 500, grams: 300, contents: '250 g', taxable: true, requiresShipping: true }
  const product = { status: 'active', description: TEXT, brand: 'Άλφα', maker: TEXT, safety: TEXT, categoryIds: [1] }
  const mug = await post('products', {
    ...product,
    title: 'Κούπα',
    images,
    options: ['Χρώμα'],
    variants: [500, 2, 0].map((stock, index) => ({ ...variant, stock, values: [`Ώχρα ${index}`] })),
  })
  await post('products', { ...product, title: 'Πιάτο', categoryIds: [2], variants: [{ ...variant, stock: 0 }] })
  await post('products', { ...product, title: 'Βάζο', status: 'draft', variants: [variant] })
  await post('pages', { title: 'Όροι', body: TEXT })
  await post('redirects', { from: '/παλιο', to: '/νεο' })
  await post('sales', { name: 'Χειμώνας', percent: 10, productIds: [mug.id], endsAt: '2999-01-01' })
  await post('discounts', { code: 'ΔΕΚΑ', kind: 'percent', value: 1000, maxUses: 50 })
  await post('discounts', { code: 'ΔΩΡΟ', kind: 'free_shipping' })
  return mug.variants[0].id
}

async function saveSettings({ save }, merchant) {
  const methods = [{ name: 'Ταχυδρομείο', price: 500 }, { name: 'Παραλαβή', price: 0, pickup: { place: TEXT } }]
  const rates = GERMAN_TAX.rates.map(rate => ({ ...rate, class: rate.class && 'μειωμένος' }))
  await bodyOf(save('shipping', { zones: [{ name: 'Γερμανία', countries: ['DE'], methods }] }))
  await bodyOf(save('tax', { ...GERMAN_TAX, rates }))
  await bodyOf(save('payment', { instructions: TEXT }))
  await bodyOf(save('orders', {
    notify: [merchant], seller: { name: 'Άλφα', address: TEXT, taxId: '123' }, withdrawalDays: 14, termsPage: 'οροι',
  }))
  await bodyOf(save('look', {
    announcement: TEXT,
    announcementHref: '/products',
    footerLinks: [{ label: 'Όλα', href: '/products' }],
    featured: [MUG],
    sections: SECTION_KINDS.map(kind =>
      ({ kind, category: 'πηλος', ...kind === 'text' && { title: 'Εμείς', text: TEXT, href: '/categories' } })),
  }))
}

/** One order in each state. Between them, they cause every kind of mail about an order. */
async function placeOrders(shop, desk, customer, variantId) {
  async function order(steps, details = {}) {
    const placed = await desk.order([[variantId, 2]], {
      email: CUSTOMER, address: GREEK_ADDRESS, shippingMethod: 'ταχυδρομείο', paymentMethod: 'invoice', ...details,
    }, customer)
    for (const [action, input] of Object.entries(steps)) await bodyOf(placed.act(action, input))
    return placed.number
  }
  const one = { lines: [{ variantId, quantity: 1 }] }
  const extras = { billingAddress: GREEK_ADDRESS, company: 'Βήτα', taxId: '456', phone: '123456', note: TEXT }

  await bodyOf(customer.post('/api/cart/code', { code: 'ΔΕΚΑ' }))
  const orders = {
    partlyRefunded: await order({ pay: {}, ship: { ...one, tracking: '789' }, refund: { amount: 100 } }, extras),
    unpaid: await order({ notes: { text: TEXT }, resend: { kind: 'confirmation' } }, { saveAddress: true }),
    cancelled: await order({ cancel: {} }),
    withdrawn: await order({ pay: {}, ship: { tracking: 'https://example.com/789' } }),
    pickedUp: await order({ pay: {}, ship: {} }, { shippingMethod: 'παραλαβή' }),
    refunded: await order({}, { paymentMethod: 'test' }),
  }
  await bodyOf(customer.post(`/api/orders/${orders.refunded}/test-payment`, { answer: 'approve' }))
  await bodyOf(desk.admin.post(`/api/admin/orders/${orders.refunded}/refund`, { restock: true, repaidElsewhere: true }))
  orders.paying = await order({}, { paymentMethod: 'test' })
  await bodyOf(customer.post(`/api/orders/${orders.withdrawn}/withdraw`, { message: TEXT }))
  // Only the passing of days, and a payment provider, would cause these two.
  await queueOrderMail(shop.db, 'reminder', orders.unpaid)
  const eventId = await recordEvent(shop.db, orders.refunded, 'refund_failed')
  await tellMerchant(shop.db, 'attention', orders.refunded, eventId)
  return orders
}

async function fill(shop) {
  const inPseudo = { ...shop, url: shop.url + PREFIX }
  const desk = await deskOf(inPseudo)
  const variantId = await addCatalog(desk)
  // The demo has the test payment. It adds no sample products to a shop that has its own.
  shop.env.DEMO = 'true'
  await shop.restart()

  const customer = await signedIn(inPseudo, { email: CUSTOMER, name: 'Ελένη' })
  await shop.db.updateTable('users').set({ name: 'Ελένη', language: PSEUDO_LANGUAGE }).execute()
  await saveSettings(desk, (await bodyOf(desk.admin.get('/api/user'))).user.email)
  const orders = await placeOrders(shop, desk, customer, variantId)

  await bodyOf(customer.post(`/api/orders/${orders.pickedUp}/reviews`, { slug: MUG, rating: 4, text: TEXT }))
  await bodyOf(desk.admin.post('/api/admin/reviews/1/approve', {}))
  await bodyOf(desk.admin.request('PUT', '/api/admin/reviews/1/reply', { text: TEXT }))
  await bodyOf(customer.post('/api/wishlist/items', { slug: MUG }))
  await bodyOf(customer.add(variantId))

  await bodyOf(visitor(inPseudo.url).post('/api/auth/forgot-password', { email: CUSTOMER }))
  await bodyOf(desk.admin.post('/api/admin/mail/test', {}))
  // This waits until all mail is sent.
  await desk.mailsTo(CUSTOMER)
  await shop.db.insertInto('mail')
    .values({ kind: 'shipped', order_number: orders.pickedUp, status: 'failed', queued_at: Date.now(), due_at: 0 })
    .execute()

  const { documents } = await bodyOf(desk.admin.get(`/api/admin/orders/${orders.partlyRefunded}`))
  return { admin: desk.admin, customer, orders, documents }
}

/** A fixture: a shop that offers the pseudo-language, has something on every page, and has sent every kind of mail. */
export async function pseudoShop({}, use) {
  const smtp = await startSmtp()
  const shop = await startServer({
    LANGUAGES: `en,${PSEUDO_LANGUAGE}`,
    SHOP_NAME: 'Αγορά',
    SMTP_URL: smtp.url,
    MAIL_FROM: 'shop@example.com',
    NUXT_INSPECTOR: 'false',
  }, undefined, HYDRATION_ENTRY)
  try {
    await use({ ...shop, ...await fill(shop), inbox: smtp.inbox })
  }
  finally {
    await shop.stop()
    await smtp.stop()
  }
}
