import fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatMoney } from '#shared/money'
import { decimalNotation, moneyNotation, percentNotation, WHOLE_NUMBER } from '#layers/admin/utils/notations'

const LOCALES = ['en-US', 'en-IN', 'de-DE', 'de-CH', 'fr-FR', 'es-ES', 'pl-PL', 'pt-BR', 'sv-SE', 'ar-EG', 'ja-JP']
const CURRENCIES = ['EUR', 'USD', 'CHF', 'SEK', 'PLN', 'JPY', 'KWD']
const amounts = fc.tuple(fc.nat(2_000_000_000), fc.constantFrom(...CURRENCIES), fc.constantFrom(...LOCALES))

test('T7: a merchant who writes 19,90 sees 19,90 again', () => {
  const { read, show } = moneyNotation('EUR', 'de-DE')

  expect(read('19,90')).toBe(1990)
  expect(show(1990)).toBe('19,90')
  expect(show(129_900)).toBe('1299,00')
  expect(moneyNotation('EUR').show(1990)).toBe('19.90')
})

test.each([
  ['19.90', 1990], ['19,9', 1990], [' 19 ', 1900], ['19.', 1900], ['19,-', 1900], ['0,05', 5],
  ['1.299,00', 129_900], ['1,299.00', 129_900], ['1 299,00', 129_900], ['1\u202f299', 129_900], ['1’299.50', 129_950],
  ['1\'299', 129_900], ['1.299.000', 129_900_000], ['12,34,567.50', 123_456_750],
  ['29,90 €', 2990], ['€29.90', 2990], ['eur 29,90', 2990], ['29,90EUR', 2990],
  ['١٩٫٩٠', 1990], ['١٬٢٩٩', 129_900], ['۱۹.۹۰', 1990], ['１，２９９．００', 129_900],
])('T7: %s is understood in any locale', (typed, cents) => {
  for (const locale of LOCALES) expect(moneyNotation('EUR', locale).read(typed)).toBe(cents)
})

test.each([
  '1,800', '1.800', '1.000 €', '1234.500', '19,999', '19 90', '1,29,9', '1.299.00', '1,299,00', '1.299 000,00', '0 500',
  '', '€', '-5', '5-', '1e3', '19²', '5k', '€.50', 'EUR.50', ',50', '€5€', '19€90', '99999999999999999999',
  '$29.90', '29,90 USD', '50¢',
])('T7: “%s” is refused as euros, and not guessed at', (typed) => {
  for (const locale of LOCALES) expect(moneyNotation('EUR', locale).read(typed)).toBeNull()
})

test('a currency without decimals can only mean thousands', () => {
  expect(['1,800', '1.800', '¥1,800', '１，８００円', '18.5', '1800.000'].map(moneyNotation('JPY', 'ja-JP').read))
    .toEqual([1800, 1800, 1800, 1800, null, null])
})

test('with three decimals, only the locale’s own mark settles 1,800', () => {
  const typed = ['1,800', '1.800', '1,8', '0.800', '1٫800']

  expect(typed.map(decimalNotation(3, 'de-DE').read)).toEqual([1800, null, 1800, 800, 1800])
  expect(typed.map(moneyNotation('KWD', 'en-US').read)).toEqual([null, 1800, 1800, 800, 1800])
})

test('a number may have its own unit beside it, and no other', () => {
  expect(['2,5 kg', '2,5 g', '2,5 €'].map(decimalNotation(3, 'de-DE', ['kg']).read)).toEqual([2500, null, null])
  expect(['49 kr.', 'kr 49', 'DKK 49'].map(moneyNotation('DKK', 'en-US').read)).toEqual([4900, 4900, 4900])
})

test('a percentage takes either mark and a sign', () => {
  const { read, show } = percentNotation('de-DE')

  expect(['8,875', '8.875', '+2,5 %', '−12.5', '%5', '٥٪', '1000', '1.000', '5 €', '--5'].map(read))
    .toEqual([8.875, 8.875, 2.5, -12.5, 5, 5, 1000, null, null, null])
  expect([8.875, -12.5, 19].map(show)).toEqual(['8,875', '-12,5', '19'])
})

test('a stock count of 1.000 is a thousand, and not one', () => {
  expect(['1.000', '1,000', '-3', '0', '１２', '1,5', '-'].map(WHOLE_NUMBER.read))
    .toEqual([1000, 1000, -3, 0, 12, null, null])
})

test('a field reads back what it shows', () => {
  fc.assert(fc.property(amounts, ([amount, currency, locale]) => {
    const { read, show } = moneyNotation(currency, locale)
    expect(read(show(amount))).toBe(amount)
  }), { seed: 7, numRuns: 1000 })
})

test('a price that is copied from the shop’s pages is read as that price', () => {
  fc.assert(fc.property(amounts, ([amount, currency, locale]) => {
    expect(moneyNotation(currency, locale).read(formatMoney(amount, currency, locale))).toBe(amount)
  }), { seed: 7, numRuns: 1000 })
})
