import { beforeAll, describe, expect, it, vi } from 'vitest'
import { refusal, serverForFile } from '../../../../tests/api/harness'
import { administrator } from '../../../../tests/support/admin'
import { PASSWORD, visitor } from '../../../../tests/support/client'
import { mailFiles } from '../../../../tests/support/mail'
import { buy, newProduct, publishReview } from '../buying'

const shop = serverForFile({ DEMO: 'true' })
let admin
beforeAll(async () => void (admin = await administrator(shop)))

const shown = async ({ slug }, query = '') =>
  (await visitor(shop.url).get(`/api/products/${slug}/reviews${query}`)).body
const pageOf = ({ slug }) => visitor(shop.url).get(`/products/${slug}`)
const productDataOf = ({ body }) => JSON.parse(/id="product-data"[^>]*>(.*?)<\/script>/s.exec(body)[1])[0]

async function newCustomer(name) {
  const [buyer, email] = [visitor(shop.url), `${crypto.randomUUID()}@example.com`]
  await buyer.register(email, name)
  return { buyer, email }
}

describe('who can write one', () => {
  it.each([
    [[], 409], [['cancel'], 409], [['pay', 'refund'], 409],
    [['pay'], 200], [['pay', 'ship'], 200], [['pay', 'ship', 'refund'], 200],
  ])('after the steps %j, a guest gets %i', async (steps, status) => {
    const jug = await newProduct(shop)
    const { buyer, path, review } = await buy(shop, admin, [jug], { steps })
    expect((await buyer.get(`/api${path}/reviews`)).body.open).toHaveLength(status === 200 ? 1 : 0)
    expect((await review(jug)).status).toBe(status)
  })

  it('refuses a product that is not in the order', async () => {
    const { review } = await buy(shop, admin, [await newProduct(shop)])
    expect(await review({ slug: 'morning-mug' })).toMatchObject(refusal(422, 'INVALID_INPUT', 'slug'))
  })

  it('does not find someone else’s order', async () => {
    const jug = await newProduct(shop)
    const { path } = await buy(shop, admin, [jug], await newCustomer('Ada Buyer'))
    for (const stranger of [visitor(shop.url), (await newCustomer('Eve Other')).buyer]) {
      expect((await stranger.post(`/api${path}/reviews`, { slug: jug.slug, rating: 1 })).status).toBe(404)
      expect((await stranger.get(`/api${path}/reviews`)).status).toBe(404)
    }
  })

  it('takes one for each product and order, also of ten at once', async () => {
    const [jug, cup] = [await newProduct(shop), await newProduct(shop)]
    const { review } = await buy(shop, admin, [jug, cup])
    const statuses = (await Promise.all(Array.from({ length: 10 }, () => review(jug)))).map(({ status }) => status)
    expect(statuses.sort()).toEqual([200, ...Array(9).fill(409)])
    expect((await review(cup)).body).toMatchObject({ open: [], written: [{}, {}] })
    expect((await (await buy(shop, admin, [jug])).review(jug)).status).toBe(200)
  })

  it('follows a product whose address has changed since the order', async () => {
    const jug = await newProduct(shop)
    const orders = [await buy(shop, admin, [jug]), await buy(shop, admin, [jug])]
    const renamed = { slug: `new-${jug.slug}` }
    await shop.db.updateTable('products').set(renamed).where('slug', '=', jug.slug).execute()
    expect([(await orders[0].review(jug)).status, (await orders[1].review(renamed)).status]).toEqual([200, 200])
  })

  it('names the field that is wrong, and takes 2,000 characters', async () => {
    const jug = await newProduct(shop)
    const { review } = await buy(shop, admin, [jug])
    for (const rating of [0, 6, 4.5, '5', null]) {
      expect(await review(jug, rating)).toMatchObject(refusal(422, 'INVALID_INPUT', 'rating'))
    }
    for (const text of ['x'.repeat(2001), 'a\0b', 7]) {
      expect(await review(jug, 5, text)).toMatchObject(refusal(422, 'INVALID_INPUT', 'text'))
    }
    expect((await review(jug, 5, 'ü'.repeat(2000))).body.written[0].text).toHaveLength(2000)
  })
})

describe('the product page', () => {
  it('shows a review only while it is approved, even from the page cache', async () => {
    const jug = await newProduct(shop)
    await (await buy(shop, admin, [jug])).review(jug, 4, 'Pours well.')
    const [{ id }] = (await admin.get('/api/admin/reviews?status=pending')).body.items
    async function showsText(text) {
      // Four loads, so that each of two processes has the page in its cache.
      const loads = [await pageOf(jug), await pageOf(jug), await pageOf(jug), await pageOf(jug)]
      expect(loads[3].headers.get('x-cache')).toBe('hit')
      return [...new Set(loads.map(({ body }) => body.split('__NUXT_DATA__')[0].includes(text)))]
    }

    expect(await showsText('Pours well.')).toEqual([false])
    expect(await shown(jug)).toMatchObject({ items: [], total: 0, average: null })
    expect(productDataOf(await pageOf(jug))).not.toHaveProperty('aggregateRating')

    await admin.post(`/api/admin/reviews/${id}/approve`, {})
    expect(await showsText('Pours well.')).toEqual([true])
    await admin.request('PUT', `/api/admin/reviews/${id}/reply`, { text: 'We are glad.' })
    expect(await showsText('We are glad.')).toEqual([true])
    expect((await shown(jug)).items).toEqual([{
      id, rating: 4, text: 'Pours well.', name: 'Ada B.', reply: 'We are glad.', sample: false,
      writtenAt: expect.stringMatching(/^\d{4}-.*Z$/),
    }])

    await admin.post(`/api/admin/reviews/${id}/hide`, {})
    expect(await showsText('Pours well.')).toEqual([false])
  })

  it('has the average, the spread and aggregateRating of all pages', async () => {
    const jug = await newProduct(shop)
    for (const [index, rating] of [1, 5, 5, 4, 5, 4, 5].entries()) {
      await publishReview(shop, admin, jug, rating, `Number ${index}`)
    }
    const first = await shown(jug)
    expect(first).toMatchObject({ total: 7, average: 29 / 7 })
    expect(first.spread.map(({ count }) => count)).toEqual([4, 2, 0, 0, 1])
    expect([...first.items, ...(await shown(jug, '?page=2')).items].map(({ text }) => text.at(-1)).join(''))
      .toBe('6543210')
    expect(productDataOf(await pageOf(jug)).aggregateRating).toMatchObject({ ratingValue: 4.1, ratingCount: 7 })
    expect((await visitor(shop.url).get(`/products/${jug.slug}?reviews=2`)).body).toContain('>Number 0<')
  })

  it('keeps a review’s and a reply’s text as text', async () => {
    const [jug, text] = [await newProduct(shop), '</script><img src=x onerror=alert(1)> {{ 1 + 1 }}']
    const id = await publishReview(shop, admin, jug, 1, text)
    await admin.request('PUT', `/api/admin/reviews/${id}/reply`, { text })
    expect((await shown(jug)).items).toMatchObject([{ text, reply: text }])
    const { body } = await pageOf(jug)
    expect(body).not.toContain('<img src=x')
    expect(body.match(/&lt;img src=x onerror=alert\(1\)&gt; \{\{ 1 \+ 1 \}\}/g)).toHaveLength(2)
  })

  it('has none for a product that is not public', async () => {
    const jug = await newProduct(shop)
    await shop.db.updateTable('products').set({ status: 'draft' }).where('slug', '=', jug.slug).execute()
    expect(await visitor(shop.url).get(`/api/products/${jug.slug}/reviews`)).toMatchObject(refusal(404, 'NOT_FOUND'))
  })

  it('labels each of the sample shop’s reviews', async () => {
    const { items } = await shown({ slug: 'morning-mug' })
    expect(items).toEqual(Array(4).fill(expect.objectContaining({ name: 'Sample review', sample: true })))
    expect((await pageOf({ slug: 'morning-mug' })).body).toContain('4 sample reviews')
  })
})

it('links to the form in the shipping mail, and in no other', async () => {
  const { buyer, email } = await newCustomer('Ada Buyer')
  const guest = await buy(shop, admin, [await newProduct(shop)], { email: `guest-${email}`, steps: ['pay', 'ship'] })
  const customer = await buy(shop, admin, [await newProduct(shop)], { buyer, email, steps: ['pay', 'ship'] })
  const linksFor = address => vi.waitFor(async () => {
    const mails = await mailFiles(shop.storage.dataDir, address)
    expect(mails).toHaveLength(3)
    return mails.map(({ text }) => /Write a review:\s+(\S+)/.exec(text)?.[1])
  }, { timeout: 30_000 })

  expect(await linksFor(`guest-${email}`)).toEqual([undefined, undefined, `${shop.url}${guest.path}#reviews`])
  expect(await linksFor(email))
    .toEqual([undefined, undefined, `${shop.url}/login?next=%2Forders%2F${customer.number}%23reviews`])
})

it('is in the customer’s data download, and loses its name with the account', async () => {
  const [jug, customer] = [await newProduct(shop), await newCustomer('Grace Brewster Hopper')]
  await publishReview(shop, admin, jug, 3, 'By a guest.')
  await publishReview(shop, admin, jug, 5, 'By Grace.', customer)
  expect((await customer.buyer.get('/api/account/data')).body.reviews)
    .toMatchObject([{ text: 'By Grace.', name: 'Grace H.', product: { slug: jug.slug } }])
  for (let load = 0; load < 2; load++) expect((await pageOf(jug)).body).toContain('Grace H.')

  await customer.buyer.post('/api/account/delete', { password: PASSWORD })
  expect((await shown(jug)).items).toMatchObject([{ text: 'By Grace.', name: 'A customer' }, { name: 'Ada B.' }])
  expect((await pageOf(jug)).body).not.toContain('Grace H.')
})

it('tells the merchant of a review that does not exist', async () => {
  expect(await admin.post('/api/admin/reviews/999999/approve', {})).toMatchObject(refusal(404, 'NOT_FOUND'))
})
