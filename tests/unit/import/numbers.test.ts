import fc from 'fast-check'
import { expect, it } from 'vitest'
import { parseNumber } from '#server/domain/import/numbers'
import { formatMoney, fromDecimal } from '#shared/money'
import { columnOf, importText, shopWith, warning } from './files'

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

it('reads an exponent in a price, a count and a weight, whatever the decimal mark', async () => {
  const file = 'Title;Price;Stock;Weight (kg)\nA;3.450E+01;1.2E+01;2.5E-01\nB;3,450E+01;1E+03;1,250E+00 kg\n'
  const { db } = await shopWith(file, { decimal: ',' })
  expect(await columnOf(db, 'variants', 'price')).toEqual([3450, 3450])
  expect(await columnOf(db, 'variants', 'stock')).toEqual([12, 1000])
  expect(await columnOf(db, 'variants', 'grams')).toEqual([250, 1250])
})

it.each(['1E+999', '-3.45E+01', '1.2345E+00'])('refuses the price %s as it would its plain form', async (price) => {
  expect((await shopWith(priced(price))).report.errors).toMatchObject([{ row: 2, column: 'Price' }])
})

it.each([
  ['24.5 kg', 24_500], ['2,5 кг', 2500], ['250г', 250], ['2公斤', 2000], ['2 千克', 2000], ['250克', 250], ['２キロ', 2000],
  ['2㎏', 2000], ['2 كجم', 2000], ['٢٥٠ غرام', 250], ['2 libras', 907], ['250 Gramm', 250],
])('reads the weight %s in any weight column', async (weight, grams) => {
  for (const header of ['Weight', 'Weight (oz)', 'Variant Grams']) {
    const { db } = await shopWith(`Title;Price;${header}\nCup;5;${weight}\n`)
    expect(await columnOf(db, 'variants', 'grams')).toEqual([grams])
  }
})

it.each(['Вес, кг', '重量（公斤）', '重量kg', 'الوزن (كغ)'])('takes the unit from the header %s', async (header) => {
  const { db } = await shopWith(`Title;Price;${header}\nCup;5;2\n`, { map: [[header, 'grams']] })
  expect(await columnOf(db, 'variants', 'grams')).toEqual([2000])
})

it('does not guess the unit of a weight', async () => {
  const { db, report } = await shopWith('Title;Price;Weight\nCup;5;2\nYarn;5;Chunky\n')
  expect(await columnOf(db, 'variants', 'grams')).toEqual([0, 0])
  expect(report.warnings).toEqual([warning('without a unit', [2, 3])])
})

const coded = (column, ...codes) => `Title;Price;${column}\n${codes.map((code, n) => `P${n};5;${code}\n`).join('')}`

it('restores a barcode that has all its digits, and drops a rounded one', async () => {
  const { db, report } = await shopWith(coded('Barcode',
    '4.006381333931E+12', '4,006381333931E+12', '4006381333931.0', '4.00638E+12', '1.234567890123450E+15'))
  expect(await columnOf(db, 'variants', 'barcode')).toEqual([...Array(3).fill('4006381333931'), '', ''])
  expect(report.warnings).toEqual([warning('rounded a code in the column "Barcode"', [5, 6])])
})

it.each(['Barcode', 'SKU'])('keeps the stored %s when a later file has it rounded', async (column) => {
  const { db } = await shopWith(coded(column, '4006381333931'))
  expect(await importText(db, coded(column, '4.00638E+12'))).toMatchObject({ products: 1, created: 0, updated: 0 })
})

it('does not take two products for one because their SKUs were rounded alike', async () => {
  const file = name => `Type,SKU,Name,Regular price\nsimple,4.00638E+12,${name},5\n`
  const { db } = await shopWith(file('Cup'))
  await importText(db, file('Jug'))
  expect(await columnOf(db, 'products', 'title')).toEqual(['Cup', 'Jug'])
})

it('names a formula\'s error in a price or a title', async () => {
  const { report } = await shopWith('Title;Price\nCup;#N/A\n#REF!;5\nJug;#WERT!\n#SALE!;5\n')
  const message = expect.stringContaining('is a formula\'s error')
  expect(report.errors).toEqual([
    { row: 2, column: 'Price', message }, { row: 3, column: 'Title', message }, { row: 4, column: 'Price', message },
  ])
})

it.each(['SKU', 'Brand', 'Description'])('keeps the stored %s where a formula has failed', async (column) => {
  const { db } = await shopWith(coded(column, 'Good'))
  expect(await importText(db, coded(column, '#N/A')))
    .toMatchObject({ products: 1, created: 0, updated: 0, warnings: [warning(`"${column}"`, [2])] })
})
