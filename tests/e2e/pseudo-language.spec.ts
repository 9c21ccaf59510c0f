import { readFileSync } from 'node:fs'
import { PSEUDO_LANGUAGE, toPseudo } from '../../modules/languages/pseudo'
import { pageRoutes, withParameters } from '../support/routes'
import { test as base, expect, open } from './fixtures'
import { faultsOf, leftOutOf } from './pseudo-check'
import { MUG, PREFIX, pseudoShop } from './pseudo-shop'
import { PSEUDO_STATES } from './pseudo-states'

// In the pseudo-language every translated letter has an accent, so a plain one is text that lacks `t`, or that is not
// in the PO files yet (`npm run messages`).

const test = base.extend({
  pseudoShop: [pseudoShop, { scope: 'worker' }],
  shop: ({ pseudoShop }, use) => use(pseudoShop),
})

// One worker runs them all, so that the shop is filled once.
test.describe.configure({ mode: 'default' })

const AUDIENCES = { admin: /^\/admin/, customer: /^\/(account(?!\/deleted)|orders)/, guest: /./ }

/** Addresses for the pages that need more than their path. Any other page is found from its file. */
function examplesIn({ orders, documents }) {
  const numbers = Object.values(orders)
  return {
    '/products': ['/products', '/products?inStock=true&minPrice=900'],
    '/products/[slug]': [`/products/${MUG}`, '/products/πιατο'],
    '/categories/[slug]': '/categories/πηλος',
    '/pages/[slug]': '/pages/οροι',
    '/search': ['/search?q=κουπα', '/search?q=κοπυα', '/search?q=ψψψψ'],
    '/forgot-password': ['/forgot-password', '/forgot-password?sent=true'],
    '/reset-password': '/reset-password?token=used',
    '/orders/[reference]': numbers.map(number => `/orders/${number}`),
    '/orders/[reference]/test-payment': `/orders/${orders.paying}/test-payment`,
    '/orders/[reference]/documents/[id]': documents.map(({ path }) => path.replace(PREFIX, '')),
    '/admin/orders/[number]': numbers.map(number => `/admin/orders/${number}`),
    '/admin/orders/[number]/slip': `/admin/orders/${orders.partlyRefunded}/slip`,
    '/admin/reviews': '/admin/reviews?status=approved',
    '/admin/languages/[code]': `/admin/languages/${PSEUDO_LANGUAGE}`,
  }
}

function pagesFor(audience, shop) {
  const examples = examplesIn(shop)
  return pageRoutes().filter(route => Object.keys(AUDIENCES).find(name => AUDIENCES[name].test(route)) === audience)
    .flatMap(route => examples[route] ?? withParameters(route))
}

function become(audience, page, shop) {
  const cookies = [...shop[audience]?.cookies ?? []]
  return page.context().addCookies(cookies.map(([name, value]) => ({ name, value, url: shop.url })))
}

/** Checks the server's HTML, and the page once it has hydrated. */
async function checkPage(page, path, status = 200) {
  const reply = await open(page, PREFIX + path)
  expect.soft([reply.status(), reply.request().redirectedFrom()], path).toEqual([status, null])
  await page.evaluate(() => new Promise(requestIdleCallback))
  expect.soft([...new Set([...await faultsOf(page, await reply.text()), ...await faultsOf(page)])], path).toEqual([])
}

test('the check sees a plain word, and a link that loses the language', async ({ page }) => {
  await open(page, `${PREFIX}/cart`)
  await page.getByRole('main').evaluate(main =>
    main.insertAdjacentHTML('beforeend', '<p hidden>çáŕţ of</p><a href="/cart" aria-label="May"></a>'))
  expect(await faultsOf(page)).toEqual(['çáŕţ of', 'May', 'A link to /cart'])
})

for (const audience of Object.keys(AUDIENCES)) {
  test(`no page leaves text out: ${audience}`, async ({ page, shop }) => {
    await become(audience, page, shop)
    for (const path of pagesFor(audience, shop)) await checkPage(page, path)
  })
}

test('a full cart, the checkout and the error pages leave no text out', async ({ page, shop, allowStatus }) => {
  allowStatus(403, 404)
  await become('customer', page, shop)
  for (const path of ['/cart', '/checkout', '/wishlist']) await checkPage(page, path)
  await checkPage(page, '/τιποτα', 404)
  await checkPage(page, '/products/τιποτα', 404)
  await checkPage(page, '/admin', 403)
})

for (const [audience, states] of Object.entries(PSEUDO_STATES)) {
  test(`no dialog or error leaves text out: ${audience}`, async ({ page, shop, allowStatus }) => {
    allowStatus(400, 401, 422, 503)
    await become(audience, page, shop)
    for (const [name, reach] of Object.entries(states)) {
      await test.step(name, () => reach(page, shop))
      expect.soft(await faultsOf(page), name).toEqual([])
    }
  })
}

/** Read from the types, so that a new kind fails the test until the shop sends it. */
function mailKinds() {
  const source = readFileSync(new URL('../../server/db/tables.ts', import.meta.url), 'utf8')
  const unions = source.match(/\w+MailKind(?:\s*[=|]\s*(?:\| )?'\w+')+/g)
  return [...unions.join().matchAll(/'(\w+)'/g)].map(([, kind]) => kind)
}

test('no mail leaves text out', async ({ page, shop }) => {
  const sent = await shop.db.selectFrom('mail').select('kind').distinct().where('status', '=', 'sent').execute()
  expect(sent.map(({ kind }) => kind).sort()).toEqual(mailKinds().sort())
  expect(shop.inbox.map(mail => mail.subject)).toContain(`${toPseudo('A test mail from')} Αγορά`)

  await open(page, PREFIX)
  for (const { subject, text, html } of shop.inbox) {
    expect.soft([...leftOutOf([subject, ...text.split('\n')]), ...await faultsOf(page, html)], subject).toEqual([])
  }
})
