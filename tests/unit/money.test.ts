import fc from 'fast-check'
import { expect, it } from 'vitest'
import { formatMoney, fromDecimal, toDecimal } from '#shared/money'

const SEEDED = { seed: 1299, numRuns: 500 }
const amounts = fc.oneof(fc.nat(2000), fc.maxSafeNat())
const currencies = fc.constantFrom('USD', 'JPY', 'KWD')

it.each([
  ['12.99', 'USD', 1299],
  ['0.05', 'EUR', 5],
  ['1980', 'JPY', 1980],
  ['12.345', 'KWD', 12_345],
  ['3150000000', 'VND', 3_150_000_000],
])('counts %s %s as %i minor units', (text, currency, amount) => {
  expect(fromDecimal(text, currency)).toBe(amount)
  expect(toDecimal(amount, currency)).toBe(text)
})

it('reads back every amount that it writes', () => {
  fc.assert(fc.property(amounts, currencies, (amount, currency) => {
    expect(fromDecimal(toDecimal(amount, currency), currency)).toBe(amount)
  }), SEEDED)
})

it('shows every digit of any amount', () => {
  fc.assert(fc.property(amounts, currencies, fc.constantFrom('en-US', 'de-DE', 'fr-FR'), (amount, currency, locale) => {
    expect(Number(formatMoney(amount, currency, locale).replace(/\D/g, ''))).toBe(amount)
  }), SEEDED)
})

it('takes spare zeros, and fills in missing ones', () => {
  expect([fromDecimal('1980.00', 'JPY'), fromDecimal('1.500', 'USD'), fromDecimal('7', 'KWD')])
    .toEqual([1980, 150, 7000])
})

it.each(['', '1.005', '-1', '1e3', '1,00', 'ten', '90071992547409.92'])('refuses to guess at "%s" dollars', (text) => {
  expect(fromDecimal(text, 'USD')).toBeNull()
})

it('keeps the sign of a small refund', () => {
  expect(formatMoney(-5, 'USD', 'en-US')).toBe('-$0.05')
})

it('uses one kind of space, so that server and browser agree', () => {
  expect(formatMoney(129_900, 'EUR', 'fr-FR')).toBe('1\u00a0299,00\u00a0€')
})

it('keeps the sign of US$ after its letters in Arabic, and adds nothing elsewhere', () => {
  expect(formatMoney(2800, 'USD', 'ar-u-nu-latn')).toContain('US$\u200e')
  expect([formatMoney(2800, 'EUR', 'ar-u-nu-latn'), formatMoney(2800, 'USD', 'zh')].join()).not.toContain('\u200e')
})
