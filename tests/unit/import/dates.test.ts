import { expect, it } from 'vitest'
import { columnOf, shopWith } from './files'

const woo = (starts, ends = '') => 'Type;Name;Regular price;Sale price;Date sale price starts;Date sale price ends\n'
  + `simple;Cup;9;5;${starts};${ends}\n`
const ours = (starts, ends = '') => 'Handle;Title;Variant Price;Dated sale price;Dated sale starts;Dated sale ends\n'
  + `cup;Cup;9;5;${starts};${ends}\n`

async function timeOf(file, column = 'sale_starts_at') {
  const { db, report } = await shopWith(file)
  expect(report.errors).toEqual([])
  return new Date((await columnOf(db, 'variants', column))[0]).toISOString().slice(0, 16)
}

it.each([
  '5 Jan 2087', '5-Jan-87', 'Jan 5, 2087', 'Sunday, January 5th, 2087', '2087-Jan-05', '5. Januar 2087', '05JAN2087',
  '5 de enero de 2087', '5 janv. 2087', '5 stycznia 2087', '5 января 2087 г.', '٥ يناير ٢٠٨٧', '2087年1月5日', '2087/1/5',
])('reads the day %s', async (date) => {
  expect(await timeOf(woo(date))).toBe('2087-01-05T00:00')
})

it.each('en de fr es it nl pl pt tr ar ja zh ru'.split(' '))('reads each month as %s writes it', async (locale) => {
  const days = Array.from({ length: 12 }, (_, month) => Date.UTC(2087, month, 3))
  const dates = (['long', 'short'] as const).flatMap(month => days.map(day =>
    new Date(day).toLocaleDateString(locale, { year: 'numeric', month, day: 'numeric', timeZone: 'UTC' })))
  const { db } = await shopWith(woo(dates[0]) + dates.slice(1).map((date, n) => `simple;P${n};9;5;${date};\n`).join(''))
  expect(await columnOf(db, 'variants', 'sale_starts_at')).toEqual([...days, ...days])
})

it.each([
  'January 5 2087 2:30 PM', 'Jan 5, 2087, 2:30\u202fp.m.', '2087年1月5日 14:30', '2087-01-05T14:30:00',
])('reads the time %s', async (date) => {
  expect(await timeOf(woo(date))).toBe('2087-01-05T14:30')
})

it('reads such dates in our own columns, and ends a sale with its last day', async () => {
  expect(await timeOf(ours('5 Jan 2087'))).toBe('2087-01-05T00:00')
  expect(await timeOf(ours('', '5 Jan 2087'), 'sale_ends_at')).toBe('2087-01-06T00:00')
})

it.each([
  '30 Feb 2087', 'Jan-87', '5 Foo 2087', '5 Jan 2087 14:30 PST', '5 Jan - 7 Feb 2087', '03/04/2087', '68306',
])('refuses the date %s', async (date) => {
  expect((await shopWith(woo(date))).report.errors)
    .toMatchObject([{ row: 2, column: 'Date sale price starts', message: expect.stringContaining('not a clear date') }])
})
