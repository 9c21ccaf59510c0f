import { describe, expect, it, onTestFinished } from 'vitest'
import { administrator, signedIn } from '../support/admin'
import { ADDRESS, PASSWORD, visitor } from '../support/client'
import { deskOf, SELLER } from '../support/desk'
import { ALL_LANGUAGES, translatorFor } from '../support/languages'
import { firstLink } from '../support/mail'
import { startServer } from '../support/server'
import { addProduct } from '../support/shop'
import { serverForFile } from './harness'

const server = serverForFile({ DEMO: 'true', LANGUAGES: ALL_LANGUAGES.join() })

const get = (path, headers) => visitor(server.url).get(path, headers)
const prefixOf = code => code === 'en' ? '' : `/${code}`
const languageOf = html => /<html[^>]* lang="([^"]*)"/.exec(html)?.[1]
const chosen = language => `bodega.preferences=${encodeURIComponent(JSON.stringify({ theme: 'dark', language }))}`

async function ownServer(settings) {
  const own = await startServer(settings)
  onTestFinished(own.stop)
  return own
}

it('answers 50 visitors at once, each in their own language, in pages, payloads and errors', async () => {
  const variantId = await addProduct(server.db, { title: 'Last jug', stock: 1 })
  const markers = ['Skip to content', 'Shop all']
    .map(english => ALL_LANGUAGES.map(code => translatorFor(code)(english)))
  const PAGES = [['/products/morning-mug', 200], ['/products', 200], ['/cart', 200], ['/products/none', 404]]

  expect.assertions(50 * 10)
  await Promise.all(Array.from({ length: 50 }, async (_, number) => {
    const at = number % ALL_LANGUAGES.length
    const [code, hasSession] = [ALL_LANGUAGES[at], number % 5 > 1]
    const t = translatorFor(code)
    const shopper = hasSession ? await signedIn(server, { email: `v${number}@example.com`, name: 'Ada' }) : undefined
    for (let turn = 0; turn < 8; turn++) {
      const [path, status] = PAGES[(number + turn) % PAGES.length]
      const reply = await (shopper ?? visitor(server.url)).get(prefixOf(code) + path)
      const [markup, payload] = reply.body.split('id="__NUXT_DATA__"')
      expect([reply.status, languageOf(markup), markers[0].filter(text => markup.includes(`>${text}<`)),
        payload.includes(`"${markers[1][at]}"`)]).toEqual([status, code, [markers[0][at]], true])
    }
    const post = body => (shopper ?? visitor(server.url)).post(`/api/cart/lines?lang=${code}`, body)
    expect((await post({ variantId, quantity: 2 })).body.message).toBe(t('{count, plural, other {Only # left.}}', {
      count: 1,
    }))
    expect((await post({})).body.data.fields.variantId).toBe(t('This is required.'))
  }))
})

describe('addresses', () => {
  it('gives a page its language, direction, canonical link and alternates', async () => {
    const { body } = await get('/ar/products?page=2')
    expect(body).toMatch(/<html[^>]* lang="ar" dir="rtl"/)
    expect(body).toContain(`<link rel="canonical" href="${server.url}/ar/products?page=2">`)
    const alternates = [...body.matchAll(/<link rel="alternate" hreflang="(.*?)" href="(.*?)"/g)]
    expect(alternates.map(([, code, href]) => [code, href])).toEqual([
      ...ALL_LANGUAGES.map(code => [code, `${server.url}${prefixOf(code)}/products?page=2`]),
      ['x-default', `${server.url}/products?page=2`],
    ])
  })

  it('lists each page in each language in the sitemap', async () => {
    const { body } = await get('/sitemap.xml')
    const entry = body.split('\n').find(line => line.includes(`<loc>${server.url}/ja/products/morning-mug</loc>`))
    expect(entry.match(/<xhtml:link /g)).toHaveLength(13)
    expect(entry).toContain(`hreflang="en" href="${server.url}/products/morning-mug"`)
  })

  it.each([
    ['/de/account', '/de/login?next=/account'],
    ['/de/payments/unknown/cancel', '/de/cart'],
    ['/en/products?page=2', '/products?page=2'],
    ['/en//other.example', '/'],
  ])('redirects %s to %s', async (path, target) => {
    expect(decodeURIComponent((await get(path)).headers.get('location'))).toBe(target)
  })

  it('guards the back office’s routes under a prefix too', async () => {
    expect(await get('/de/api/admin/orders')).toMatchObject({ status: 401, body: { data: { code: 'NOT_SIGNED_IN' } } })
  })

  it('keeps a form in its language without JavaScript', async () => {
    const shopper = visitor(server.url)
    const form = { _route: 'POST /api/auth/register', _next: '/account', name: 'Zoé', password: PASSWORD }
    const post = email => shopper.post('/fr/register', new URLSearchParams({ ...form, email }))
    const refused = await post('')
    expect([refused.status, languageOf(refused.body)]).toEqual([422, 'fr'])
    expect(refused.body).toContain(translatorFor('fr')('Enter your email address.'))
    expect((await post('zoe@example.com')).headers.get('location')).toBe('/fr/account')
  })

  it('caches each language’s page by itself', async () => {
    for (const path of ['/categories', '/it/categories']) for (let turn = 0; turn < 4; turn++) await get(path)
    const replies = [await get('/categories'), await get('/it/categories')]
    expect(replies.map(({ body, headers }) => [languageOf(body), headers.get('x-cache')]))
      .toEqual([['en', 'hit'], ['it', 'hit']])
  })
})

describe('choosing', () => {
  it('never redirects by the browser’s language', async () => {
    const { status, body } = await get('/', { 'accept-language': 'fr' })
    expect([status, languageOf(body)]).toEqual([200, 'en'])
  })

  it('opens the bare address in the language that was chosen, and no other address', async () => {
    const cookie = chosen('fr')
    expect((await get('/', { cookie })).headers.get('location')).toBe('/fr/')
    for (const [path, headers] of [['/products', {}], ['/', { referer: `${server.url}/fr` }]]) {
      expect(languageOf((await get(path, { cookie, ...headers })).body)).toBe('en')
    }
    expect((await get('/', { cookie })).status).toBe(302)
    expect((await get('/', { cookie: chosen('//other.example') })).status).toBe(200)
  })

  it.each([
    ['?lang=de', {}, 'de'],
    ['?lang=DE-at', {}, 'de'],
    ['?lang=sv', {}, 'en'],
    ['', { referer: 'http://localhost/ja/cart' }, 'ja'],
    ['?lang=en', { referer: 'http://localhost/ja/cart' }, 'en'],
  ])('answers the API with "%s" and %j in %s', async (search, headers, code) => {
    expect((await get(`/api/products/none${search}`, headers)).body.message)
      .toBe(translatorFor(code)('We have no such product.'))
  })

  it('opens checkout in the language’s country, if the shop ships there', async () => {
    const countryIn = async code => (await get(`/api/checkout/options?lang=${code}`)).body.defaultCountry
    expect([await countryIn('ja'), await countryIn('pt')]).toEqual(['JP', 'US'])
  })

  it('shows the back office in English where it does not speak the shop’s language', async () => {
    const admin = await administrator(server)
    const [german, arabic] = [await admin.get('/de/admin/products'), await admin.get('/ar/admin/products')]
    expect([languageOf(german.body), languageOf(arabic.body)]).toEqual(['de', 'en'])
    expect(german.body).toMatch(/<h1>Produkte<.*Morning Mug/s)
    expect(arabic.body).not.toContain('dir="rtl"')
  })
})

describe('an order and an account keep their language', () => {
  it('mails a buyer in French when a merchant ships in German, with the titles that the buyer saw', async () => {
    const desk = await deskOf(server)
    await desk.save('orders', { seller: SELLER })
    const buyer = visitor(server.url)
    const { title, variants: [variant] } = (await get('/api/products/morning-mug?lang=fr')).body
    await buyer.add(variant.id)
    const address = { ...ADDRESS, line1: 'Graben 1', city: 'Wien', region: '', postalCode: '1010', country: 'AT' }
    const details = { email: 'chloe@example.com', address }
    const { total } = (await buyer.post('/api/checkout/quote?lang=fr', details)).body
    const placed = await buyer.post('/api/checkout?lang=fr', { ...details, expectedTotal: total })
    const { order, redirectUrl } = placed.body
    expect([order.language, order.lines[0].title, redirectUrl.slice(0, 11)]).toEqual(['fr', title, '/fr/orders/'])

    for (const step of ['pay', 'ship']) await desk.admin.post(`/api/admin/orders/${order.number}/${step}?lang=de`, {})
    const mail = (await desk.mailsTo(details.email)).at(-1)
    expect(mail.subject).toBe(`Votre commande ${order.number} a été expédiée`)
    expect(mail.text).toContain(title)
    expect(mail.text).toContain('1010 Wien\nAutriche')
    expect(firstLink(mail)).toBe(server.url + redirectUrl)

    const forMerchant = (await desk.admin.get(`/api/admin/orders/${order.number}?lang=de`)).body
    expect([forMerchant.lines[0].title, forMerchant.countryName]).toEqual(['Morning Mug', 'Österreich'])
    const invoice = (await get(forMerchant.documents[0].path)).body
    expect([languageOf(invoice), invoice.includes(title), invoice.includes('Autriche')]).toEqual(['fr', true, true])
  })

  it('gives an order that the merchant enters the buyer’s language, and not the screen’s', async () => {
    const shop = await ownServer({ LANGUAGES: 'en,es,ja' })
    const { admin, product, mailsTo } = await deskOf(shop)
    const lines = [{ variantId: await product('Jug', 1000), quantity: 1 }]
    const input = { lines, email: 'yui@example.com', address: ADDRESS, expectedTotal: 1000, language: 'ja' }
    expect((await admin.post('/api/admin/orders?lang=es', input)).status).toBe(200)
    const [mail] = await mailsTo(input.email)
    expect(firstLink(mail)).toContain('/ja/orders/')
    expect(mail.text).toContain(translatorFor('ja')('Standard'))
  })

  it('writes to an account in the language that it was made in, until its owner chooses another', async () => {
    const { mailsTo } = await deskOf(server)
    const [customer, email] = [visitor(server.url), 'ola@example.com']
    await customer.post('/api/auth/register?lang=pl', { email, name: 'Ola', password: PASSWORD })
    await visitor(server.url).post('/api/auth/forgot-password', { email })
    expect(firstLink((await mailsTo(email))[0])).toContain('/pl/reset-password?token=')

    const change = async body => (await customer.request('PATCH', '/api/account', { name: 'Ola', ...body })).body
    expect((await change({})).user.language).toBe('pl')
    expect((await change({ language: 'sv' })).data.fields).toHaveProperty('language')
    expect((await change({ language: 'nl' })).user.language).toBe('nl')
  })
})

describe('the setting', () => {
  it('refuses an unknown language at start, and lists the known ones', async () => {
    await expect(startServer({ LANGUAGES: 'de,klingon' })).rejects
      .toThrow(/LANGUAGES has the unknown language klingon\. The known ones are en, ar, de, es, fr, .*zh\./)
  })

  it('puts the first language at the root', async () => {
    const shop = visitor((await ownServer({ LANGUAGES: 'DE, en' })).url)
    const replies = [await shop.get('/'), await shop.get('/en'), await shop.get('/fr')]
    expect(replies.map(({ status, body }) => [status, languageOf(body)]))
      .toEqual([[200, 'de'], [200, 'en'], [404, 'de']])
  })

  it('leaves a shop without it in English, with no prefix and no new field', async () => {
    const shop = visitor((await ownServer({ DEMO: 'true' })).url)
    for (const path of ['/de', '/en']) expect((await shop.get(path)).status).toBe(404)
    expect((await shop.get('/')).body).not.toContain('hreflang')
    const product = (await shop.get('/api/products/morning-mug?lang=de')).body
    expect([product.title, JSON.stringify(product).includes('"lang"')]).toEqual(['Morning Mug', false])
    expect((await shop.get('/api/products?q=Kaffeebecher')).body.total).toBe(0)
    expect((await shop.register('ada@example.com')).body.user).not.toHaveProperty('language')
  })
})
