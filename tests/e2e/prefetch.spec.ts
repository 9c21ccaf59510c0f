import { devices } from '@playwright/test'
import { slugify } from '../../shared/text'
import { changeVariant } from '../support/shop'
import { expect, holdReply, open, recordApiCalls, test } from './fixtures'
import { heading, newProduct } from './steps'

const BATCH = '**/api/product-batch?*'
const { viewport, isMobile, hasTouch } = devices['Pixel 7']

/** Opens a listing with one new product, and resolves once the browser has prefetched it. */
async function seeCard(page, shop) {
  const product = await newProduct(shop, { price: 1200 })
  const prefetched = page.waitForEvent('requestfinished', request => request.url().includes(slugify(product.title)))
  await open(page, '/products?sort=newest')
  await prefetched
  await page.evaluate(() => new Promise(requestIdleCallback))
  return { ...product, card: page.getByRole('link', { name: product.title }) }
}

/** Moves the page's clock well past the time that a card must rest, and gives any request a moment to start. */
async function letCardsRest(page) {
  await page.evaluate(() => Promise.all([...document.images].slice(0, 4).map(image => image.decode())))
  await page.evaluate(() => new Promise(requestAnimationFrame).then(() => new Promise(requestAnimationFrame)))
  await page.clock.runFor(3000)
  await page.evaluate(() => fetch('/favicon.svg').then(reply => reply.text()))
}

test.describe('on a touch screen', () => {
  test.use({ viewport, isMobile, hasTouch })

  test('a tap shows a card’s product before any reply, and then its new price and stock', async ({ page, shop }) => {
    const product = await seeCard(page, shop)
    await changeVariant(shop.db, product.variantId, { price: 1550, stock: 2 })
    const check = await holdReply(page, `**/api${product.path}`)
    const scripts = []
    page.on('request', request => request.resourceType() === 'script' && scripts.push(request.url()))
    await product.card.tap()

    await expect(heading(page, product.title)).toBeVisible()
    await expect(page.locator('.heading .price')).toHaveText('$12.00')
    expect(scripts).toEqual([])
    await check.release()
    await expect(page.locator('.heading .price')).toHaveText('$15.50')
    await expect(page.getByText('Only 2 left')).toBeVisible()
  })

  test('a product that has gone since it was prefetched ends as a 404', async ({ page, shop, allowStatus }) => {
    allowStatus(404)
    const product = await seeCard(page, shop)
    await shop.db.updateTable('products').set({ status: 'draft' }).where('title', '=', product.title).execute()
    await changeVariant(shop.db, product.variantId, { price: 1200 })
    await product.card.tap()
    await expect(heading(page, 'We can’t find that page')).toBeVisible()
  })

  test('only the cards in view are fetched, in one request, and none twice', async ({ page }) => {
    const slugsOf = request => new URL(request.url()).searchParams.getAll('slug')
    const [first] = await Promise.all([page.waitForResponse(BATCH), open(page, '/categories/ceramics')])
    await first.finished()
    const inView = await page.locator('.card').evaluateAll(cards => cards
      .filter(card => card.getBoundingClientRect().top < innerHeight)
      .map(card => card.querySelector('a').pathname.split('/')[2]))
    expect(slugsOf(first)).toEqual(inView)

    const [second] = await Promise.all([page.waitForRequest(BATCH), page.evaluate(() => scrollBy(0, 400))])
    expect(slugsOf(second).filter(slug => inView.includes(slug))).toEqual([])
  })

  for (const [saveData, requests] of [[false, 1], [true, 0]]) {
    test(`resting cards make ${requests} requests if Save-Data is ${saveData}`, async ({ page }) => {
      await page.addInitScript(value => Object.defineProperty(navigator.connection, 'saveData', { value }), saveData)
      await page.clock.install()
      const calls = recordApiCalls(page)
      await open(page, '/products')
      await letCardsRest(page)
      await expect.poll(() => calls.length).toBe(requests)
    })
  }
})

test('with a mouse, cards in view fetch nothing', async ({ page }) => {
  await page.clock.install()
  const calls = recordApiCalls(page)
  await open(page, '/products')
  await letCardsRest(page)
  expect(calls).toEqual([])
})
