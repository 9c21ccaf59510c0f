import fc from 'fast-check'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { removeCategory, saveCategory } from '#layers/admin/server/domain/categories'
import { findSale, removeSale, saveSale } from '#layers/admin/server/domain/sales'
import { SaleChanges, SaleInput } from '#layers/admin/shared/sales'
import { cleanUp } from '#server/domain/accounts/clean-up'
import { applyDuePrices } from '#server/domain/catalog/due-prices'
import { findProduct } from '#server/domain/catalog/product'
import { readSetting, writeSetting } from '#server/domain/settings/stored-settings'
import { describeHome } from '#server/domain/shop/home'
import { DAY_MS } from '#shared/days'
import { fromForm } from '#shared/forms'
import { reducedFrom } from '#shared/from-price'
import { parseInput } from '#shared/schemas/parse'
import { addProduct, changeVariant, emptyShop } from '../support/shop'
import { edit, shopWithShirt } from './admin/editing'
import { importText, rowsOf, warning } from './import/files'

const START = Date.UTC(2030, 0, 1)
const day = days => START + days * DAY_MS

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], now: START }))
afterEach(() => void vi.useRealTimers())

const sale = (db, input, id?) => saveSale(db, parseInput(SaleChanges, { name: 'Sale', ...input }), id)

/** Moves the clock, and gives the product's first variant as a shopper then sees it. */
async function seen(db, at = Date.now(), slug = 'mug') {
  vi.setSystemTime(at)
  await applyDuePrices(db)
  const { price, compareAtPrice, priorPrice } = (await findProduct(db, slug)).variants[0]
  return { price, compareAtPrice, priorPrice }
}

it('takes 25% off a price that was raised to 60.00, and gives last week’s 40.00 as the prior price', async () => {
  const db = await emptyShop()
  const mug = await addProduct(db, { price: 5000 })
  for (const [days, price] of [[40, 4000], [47, 6000]]) {
    vi.setSystemTime(day(days))
    await changeVariant(db, mug, { price })
  }
  await sale(db, { percent: 25 })
  const variant = await seen(db)
  expect(variant).toEqual({ price: 4500, compareAtPrice: 6000, priorPrice: 4000 })
  // It costs more than it did, so nothing may call it reduced.
  expect([reducedFrom(variant), (await describeHome(db)).onSale]).toEqual([null, []])
})

it.each([[29.99, 4000], [30, 6000]])('%d days after 40.00 ended, the prior price is %d', async (days, prior) => {
  const db = await emptyShop()
  await changeVariant(db, await addProduct(db, { price: 4000 }), { price: 6000 })
  await sale(db, { percent: 50, startsAt: day(days) })
  expect((await seen(db, day(days))).priorPrice).toBe(prior)
})

it('begins and ends on the millisecond, and keeps its prior price for as long as it runs', async () => {
  const db = await emptyShop()
  await addProduct(db, { price: 1999, compare_at_price: 2500 })
  const { id, version } = await sale(db, { percent: 15, startsAt: day(1), endsAt: day(90) })
  const regular = { price: 1999, compareAtPrice: 2500, priorPrice: undefined }
  expect(await seen(db, day(1) - 1)).toEqual(regular)
  expect(await seen(db, day(1))).toEqual({ price: 1699, compareAtPrice: 1999, priorPrice: 1999 })
  expect((await describeHome(db)).onSale).toMatchObject([{ price: 1699, priorPrice: 1999 }])

  vi.setSystemTime(day(60))
  await cleanUp(db, new AbortController().signal)
  expect(await rowsOf(db, 'price_history')).toEqual([])
  await sale(db, { percent: 50, version }, id)
  expect(await seen(db, day(90) - 1)).toMatchObject({ price: 999, priorPrice: 1999 })
  expect(await seen(db, day(90))).toEqual(regular)
})

it('counts an earlier sale’s price, and not a price that a draft had', async () => {
  const db = await emptyShop()
  const mug = await addProduct(db, { price: 100, status: 'draft' })
  await changeVariant(db, mug, { price: 1000 })
  await db.updateTable('products').set({ status: 'active' }).execute()
  await changeVariant(db, mug, { stock: 5 })
  await removeSale(db, (await sale(db, { percent: 10 })).id)
  expect((await seen(db)).price).toBe(1000)
  await sale(db, { percent: 20 })
  expect(await seen(db)).toMatchObject({ price: 800, priorPrice: 900 })
})

it('gives the sale’s own price as the prior price once the regular price is raised under it', async () => {
  const db = await emptyShop()
  const mug = await addProduct(db, { price: 2800 })
  await sale(db, { percent: 20 })
  await changeVariant(db, mug, { price: 3080 })
  expect(await seen(db)).toEqual({ price: 2464, compareAtPrice: 3080, priorPrice: 2240 })
})

it('gives a product its sale back, with the prior price, after it was hidden for a day', async () => {
  const { db, shirt } = await shopWithShirt()
  await sale(db, { percent: 20 })
  await edit(db, shirt.id, () => ({ status: 'draft' }))
  expect((await findProduct(db, 'shirt', { preview: true })).variants[0].price).toBe(2000)
  vi.setSystemTime(day(1))
  await edit(db, shirt.id, () => ({ status: 'active' }))
  expect(await seen(db, day(1), 'shirt')).toEqual({ price: 1600, compareAtPrice: 2000, priorPrice: 2000 })
})

it('keeps a sale’s products when a form leaves them out, and empties them when it names the list', () => {
  expect(fromForm(SaleInput, { percent: '30', productIds: '' }))
    .toMatchObject({ percent: 30, categoryIds: undefined, productIds: [] })
  expect(fromForm(SaleChanges, { percent: '30' })).toMatchObject({ categoryIds: undefined, productIds: undefined })
})

it('follows a category’s products, and does not spread to everything when the category is deleted', async () => {
  const { db, shirt } = await shopWithShirt()
  await addProduct(db)
  const { id } = await saveCategory(db, { name: 'Clothes', version: '' })
  const saved = await sale(db, { percent: 10, categoryIds: [id] })
  const prices = async () => [(await seen(db, START, 'shirt')).price, (await seen(db)).price]
  expect(await prices()).toEqual([2000, 1000])
  await edit(db, shirt.id, () => ({ categoryIds: [id] }))
  expect(await prices()).toEqual([1800, 1000])
  await removeCategory(db, id)
  await sale(db, { ...await findSale(db, saved.id), percent: 20 }, saved.id)
  expect(await prices()).toEqual([2000, 1000])
})

it('gives the lowest running price at any time, however sales overlap', async () => {
  const upTo = max => fc.integer({ min: 1, max })
  const period = fc.record({ percent: upTo(99), from: fc.nat(6), days: upTo(4) })
  const db = await emptyShop()
  await addProduct(db, { price: 1995 })
  await fc.assert(fc.asyncProperty(fc.array(period, { maxLength: 4 }), async (periods) => {
    const today = Math.ceil((Date.now() - START) / DAY_MS)
    for (const { percent, from, days } of periods) {
      await sale(db, { percent, startsAt: day(today + from), endsAt: day(today + from + days) })
    }
    for (let at = 0; at <= 10; at++) {
      const running = periods.filter(({ from, days }) => from <= at && at < from + days)
      const best = Math.max(0, ...running.map(({ percent }) => percent))
      const { price, priorPrice } = await seen(db, day(today + at))
      expect([price, priorPrice !== undefined]).toEqual([1995 - Math.round(1995 * best / 100), best > 0])
    }
  }), { seed: 14, numRuns: 12 })
})

const WOO = 'Type,Name,Regular price,Sale price,Date sale price starts,Date sale price ends\n'

it.each([
  ['2030-01-10 0:00:00', '2030-07-20 23:59:59'],
  ['2030-01-10', '20.07.2030'],
  ['2030-01-09T23:00:00Z', '2030-07-21 03:30:00.000+05:30'],
  ['2030/01/10 12:00 AM', '7/20/30 23:59'],
])('runs a WooCommerce sale from %s to the end of %s, in the shop’s time zone', async (from, until) => {
  const db = await emptyShop()
  await writeSetting(db, 'orders', { ...await readSetting(db, 'orders'), timeZone: 'Europe/Berlin' })
  const file = `${WOO}simple,Mug,9,5,${from},${until}\n`
  expect(await importText(db, file)).toMatchObject({ created: 1, warnings: [], errors: [] })
  expect(await importText(db, file)).toMatchObject({ updated: 0 })
  const [starts, ends] = [Date.parse('2030-01-09T23:00Z'), Date.parse('2030-07-20T22:00Z')]
  expect((await seen(db, starts - 1)).price).toBe(900)
  expect(await seen(db, starts)).toEqual({ price: 500, compareAtPrice: 900, priorPrice: 900 })
  expect([(await seen(db, ends - 1)).price, (await seen(db, ends)).price]).toEqual([500, 900])
})

it.each(['2030-02-30', '03/04/2031', '2030-01-10 25:00', 'soon'])('refuses the sale date %s', async (date) => {
  const { errors } = await importText(await emptyShop(), `${WOO}simple,Mug,9,5,,${date}\n`)
  expect(errors).toMatchObject([{ row: 2, column: 'Date sale price ends', message: expect.stringContaining('year-') }])
})

it('keeps a sale’s dates through a file or a save without them, until the sale price is blank', async () => {
  const db = await emptyShop()
  await importText(db, `${WOO}simple,Mug,9,5,,2030-01-05\n`)
  await importText(db, 'Type,Name,Regular price,Sale price\nsimple,Mug,10,4\n')
  await edit(db, 1, ({ variants: [{ id, price, stock }] }) => ({ variants: [{ id, price, stock, stockWas: stock }] }))
  expect(await rowsOf(db, 'variants')).toMatchObject([{ price: 1000, sale_price: 400, sale_ends_at: day(5) }])
  await importText(db, `${WOO}simple,Mug,10,,,\n`)
  expect(await seen(db)).toEqual({ price: 1000, compareAtPrice: null, priorPrice: undefined })
})

it('takes a sale price without dates at once, if the variant’s dated sale is over', async () => {
  const db = await emptyShop()
  await importText(db, `${WOO}simple,Mug,50,40,,2030-01-07\n`)
  await seen(db, day(90))
  await importText(db, 'Type,Name,Regular price,Sale price\nsimple,Mug,50,35\n')
  expect(await seen(db)).toMatchObject({ price: 3500, compareAtPrice: 5000 })
})

it('gives the old sale price as the prior price when a file replaces it with a higher one', async () => {
  const db = await emptyShop()
  await importText(db, `${WOO}simple,Mug,50,30,,2030-03-31\n`)
  vi.setSystemTime(day(89))
  await importText(db, `${WOO}simple,Mug,50,45,2030-03-31,2030-04-30\n`)
  expect(await seen(db)).toEqual({ price: 4500, compareAtPrice: 5000, priorPrice: 3000 })
})

it('warns of a dated sale price of zero', async () => {
  const { warnings } = await importText(await emptyShop(), `${WOO}simple,Mug,50,0,,2030-03-31\n`)
  expect(warnings).toEqual([warning('sale price is zero', [2])])
})
