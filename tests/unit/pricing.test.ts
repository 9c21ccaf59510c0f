import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { refusalOf } from '../../server/domain/discounts/rules'
import { quote } from '../../server/domain/pricing/quote'
import { lacksRegion } from '../../server/domain/pricing/tax'
import { MAX_PRICE, MAX_QUANTITY } from '../../shared/limits'
import { decimalsOf } from '../../shared/money'

const line = (unitPrice, quantity = 1, more = {}) =>
  ({ variantId: 1, unitPrice, quantity, grams: 0, taxable: true, requiresShipping: true, ...more })
const method = (name, price, more = {}) => ({ name, price, perKilogram: 0, maxGrams: null, freeFrom: null, ...more })
const rate = (country, percent, more = {}) => ({ country, region: '', percent, onShipping: false, ...more })

function to(country, { region = '', zones = [], rates = [], pricesIncludeTax = false, shippingMethod = '' } = {}) {
  return { address: { country, region }, shippingMethod, shipping: { zones }, tax: { pricesIncludeTax, rates } }
}

describe('rounding', () => {
  test('rounds included tax for the line, not for the unit', () => {
    const delivery = to('DE', { rates: [rate('DE', 19)], pricesIncludeTax: true })
    expect(quote([line(1299, 7)], null, delivery)).toMatchObject({ total: 9093, tax: 1452, taxIncluded: true })
  })

  test('rounds a percentage off once', () => {
    expect(quote([line(99, 33)], { kind: 'percent', percent: 15 })).toMatchObject({ discount: 490, total: 2777 })
  })

  test('gives the odd cent of a discount to the first line', () => {
    const { lines } = quote([line(1000), line(1000), line(1000)], { kind: 'amount', amount: 1000 })
    expect(lines.map(({ discount }) => discount)).toEqual([334, 333, 333])
  })

  test('rounds an exact half up, where a float would not', () => {
    expect(quote([line(1000)], null, to('US', { rates: [rate('US', 8.35)] })).tax).toBe(84)
  })

  test.each(['JPY', 'USD', 'KWD'])('makes parts that sum to the total, none negative, in %s', (currency) => {
    const amount = fc.oneof(fc.nat(200 * 10 ** decimalsOf(currency)), fc.nat(3), fc.integer({ min: 0, max: MAX_PRICE }))
    const percent = fc.nat(1_000_000).map(parts => parts / 10_000)
    const anyLine = fc.record({
      unitPrice: amount,
      quantity: fc.integer({ min: 1, max: MAX_QUANTITY }),
      grams: fc.nat(5000),
      taxable: fc.boolean(),
    })
    const anyDiscount = fc.oneof(
      fc.constantFrom(null, { kind: 'free_shipping' }),
      percent.map(percent => ({ kind: 'percent', percent })),
      amount.map(amount => ({ kind: 'amount', amount })),
    )
    fc.assert(fc.property(
      fc.array(anyLine, { maxLength: 12 }), anyDiscount, amount, percent, fc.boolean(), fc.boolean(),
      (lines, discount, fee, taxPercent, pricesIncludeTax, onShipping) => {
        const zones = [{ name: 'World', countries: [], methods: [method('Post', fee, { perKilogram: 3 })] }]
        const delivery = to('DE', { zones, rates: [rate('DE', taxPercent, { onShipping })], pricesIncludeTax })
        const result = quote(lines.map(more => line(0, 1, more)), discount, delivery)
        const sumOf = key => result.lines.reduce((sum, line) => sum + line[key], 0)

        expect(result.total)
          .toBe(result.subtotal - result.discount + result.shipping + (pricesIncludeTax ? 0 : result.tax))
        expect([sumOf('total'), sumOf('discount')]).toEqual([result.subtotal, result.discount])
        expect(result.tax - sumOf('tax')).toBeLessThanOrEqual(onShipping ? result.shipping : 0)
        const parts = [result.total, result.shipping, result.tax - sumOf('tax')]
          .concat(result.lines.flatMap(({ total, discount, tax }) => [discount, tax, total - discount - tax]))
        expect(parts.filter(part => !Number.isSafeInteger(part) || part < 0)).toEqual([])
      },
    ), { seed: 20, numRuns: 400 })
  })
})

describe('shipping', () => {
  const zones = [
    { name: 'Rest', countries: [], methods: [method('Air', 2000, { maxGrams: 2000 })] },
    {
      name: 'Home',
      countries: ['US'],
      methods: [method('Post', 500, { freeFrom: 5000 }), method('Van', 900, { perKilogram: 100 })],
    },
  ]

  test('takes the first method unless another is chosen, and charges each kilogram begun', () => {
    const lines = [line(1000, 3, { grams: 667 })]
    expect(quote(lines, null, to('US', { zones })).shipping).toBe(500)
    expect(quote(lines, null, to('US', { zones, shippingMethod: 'van' })).shipping).toBe(1200)
  })

  test('is free from the amount, counted after the discount', () => {
    expect(quote([line(5000)], null, to('US', { zones })).shipping).toBe(0)
    expect(quote([line(5000)], { kind: 'amount', amount: 1 }, to('US', { zones })).shipping).toBe(500)
    expect(quote([line(100)], { kind: 'free_shipping' }, to('US', { zones })).shipping).toBe(0)
  })

  test('refuses a country or a weight that no method takes, unless nothing needs shipping', () => {
    expect(quote([line(100)], null, to('JP', { zones })).shipping).toBe(2000)
    expect(() => quote([line(100, 1, { grams: 2001 })], null, to('JP', { zones }))).toThrow('too heavy')
    const homeOnly = to('JP', { zones: zones.slice(1) })
    expect(() => quote([line(100)], null, homeOnly)).toThrow('do not ship to this country')
    expect(quote([line(100, 1, { requiresShipping: false })], null, homeOnly))
      .toMatchObject({ total: 100, shippingMethod: null })
  })
})

describe('tax', () => {
  const rates = [rate('CA', 5), rate('CA', 13, { region: 'ON' })]

  test.each([['ON', 130], ['ontario', 130], ['Québec', 50]])('in %s is %i on 1000', (region, tax) => {
    expect(quote([line(1000)], null, to('CA', { region, rates })).tax).toBe(tax)
  })

  test('spares exempt lines, and follows the discount and the shipping', () => {
    const zones = [{ name: 'World', countries: [], methods: [method('Post', 500)] }]
    const delivery = to('DE', { zones, rates: [rate('DE', 10, { onShipping: true })] })
    const lines = [line(1000), line(1000, 1, { taxable: false })]
    expect(quote(lines, { kind: 'percent', percent: 50 }, delivery)).toMatchObject({ tax: 100, total: 1600 })
  })

  test('needs a known region only where a rate depends on it', () => {
    const lacks = (country, region) => lacksRegion({ rates }, { country, region })
    expect([lacks('CA', ''), lacks('CA', 'Ontari'), lacks('CA', 'AB'), lacks('US', '')])
      .toEqual([true, true, false, false])
  })
})

test.each([
  [{}, null],
  [{ starts_at: 101 }, 'TEN is not valid yet.'],
  [{ ends_at: 100 }, 'TEN has expired.'],
  [{ max_uses: 3 }, 'TEN has been used up.'],
  [{ max_uses_each: 1 }, 'You have used TEN already.'],
  [{ minimum_spend: 2500 }, 'TEN is for orders from $25.00. Add $5.00 more.'],
  [{ starts_at: 100, ends_at: 101, max_uses: 4, max_uses_each: 2, minimum_spend: 2000 }, null],
])('a code with %o is answered with %s', (limits, refusal) => {
  const code = {
    code: 'TEN', starts_at: null, ends_at: null, max_uses: null, max_uses_each: null, minimum_spend: 0, uses: 3,
    ...limits,
  }
  expect(refusalOf(code, { now: 100, subtotal: 2000, currency: 'USD', ownUses: 1 })).toBe(refusal)
})
