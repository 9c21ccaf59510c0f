import fc from 'fast-check'
import { expect, it } from 'vitest'
import { parseNumber } from '#server/domain/import/numbers'
import { formatMoney, fromDecimal } from '#shared/money'
import { columnOf, shopWith } from './files'

const priced = (...prices) => `Handle;Title;Price\n${prices.map((price, n) => `p${n};P;${price}\n`).join('')}`

async function pricesOf(prices, options?) {
  return columnOf((await shopWith(priced(...prices), options)).db, 'variants', 'price')
}

it('reads each way of writing a price exactly', async () => {
  const written = [
    '19,99', '1.299,00', '1,299.00', '$19.99', '1 299,00 €', '1\'299.50', '.5', '7,-', 'USD 3', '19.990000000000002',
  ]
  expect(await pricesOf(written)).toEqual([1999, 129_900, 129_900, 1999, 129_900, 129_950, 50, 700, 300, 1999])
})

it('reads back any amount as any of several locales writes it', () => {
  const locales = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'pt-BR')
  fc.assert(fc.property(fc.nat(), locales, (amount, locale) => {
    const readings = Object.values(parseNumber(formatMoney(amount, 'EUR', locale)).readings).filter(Boolean)
    expect(readings.map(reading => fromDecimal(reading, 'EUR'))).toEqual([amount])
  }), { seed: 1 })
})

it('names the row and the flag where nothing settles 1,800', async () => {
  const { report } = await shopWith(priced('25', '1,800'))
  expect(report.errors)
    .toEqual([{ row: 3, column: 'Price', message: expect.stringContaining('--decimal point for 1800') }])
})

it('settles 1,800 by the flag, the other prices or the currency', async () => {
  expect(await pricesOf(['1,800'], { decimal: '.' })).toEqual([180_000])
  expect(await pricesOf(['1,800'], { decimal: ',' })).toEqual([180])
  expect(await pricesOf(['1,800', '9.50'])).toEqual([180_000, 950])
  expect(await pricesOf(['1.800', '9,50'])).toEqual([180_000, 950])
  expect(await pricesOf(['1,800'], { currency: 'JPY' })).toEqual([1800])
  expect(await pricesOf(['150.000'], { currency: 'VND' })).toEqual([150_000])
  expect(await pricesOf(['1.800'], { currency: 'KWD' })).toEqual([1800])
})

it('does not settle 1,800 by prices that disagree', async () => {
  expect((await shopWith(priced('9.50', '9,50', '1,800'))).report.errors).toMatchObject([{ row: 4 }])
})

it.each([
  '-5', '1.2345', '1e3', '10-20', '5k', '1,23,4', '12 99', '99999999999',
])('refuses the price %s', async (price) => {
  expect((await shopWith(priced(price))).report.errors).toMatchObject([{ row: 2, column: 'Price' }])
})

it('warns of a sign that is not the shop\'s currency', async () => {
  const { report } = await shopWith(priced('$5', '€5'))
  expect(report.warnings).toEqual([{ message: expect.stringContaining('"€" was taken as USD'), rows: [3] }])
})
