import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { quote } from '#server/domain/pricing/quote'
import { totalRows } from '#shared/receipt'

const ITEM = { variantId: 1, quantity: 1, grams: 0, taxable: true, requiresShipping: true }
const line = (unitPrice, taxClass = '', changes = {}) => ({ ...ITEM, unitPrice, taxClass, ...changes })
const rate = (country, percent, changes = {}) => ({ country, region: '', percent, onShipping: true, ...changes })
const method = (name, price, pickup = null) => ({ name, price, perKilogram: 0, maxGrams: null, freeFrom: null, pickup })

const [BOOK, MUG] = [line(2140, 'reduced'), line(1190)]
const RATES = [
  rate('DE', 19), rate('DE', 7, { class: 'reduced' }), rate('FR', 20),
  rate('ES', 21), rate('ES', 4, { class: 'reduced' }), rate('ES', 0, { postalCodes: ['35*', '38*'] }),
]

function quoteTo(address, lines, { methods = [], shippingMethod = '', discount = null, ...tax } = {}) {
  return quote(lines, discount, {
    address: { region: '', ...address },
    shippingMethod,
    shipping: { zones: methods.length ? [{ name: 'All', countries: [], methods }] : [] },
    tax: { pricesIncludeTax: true, rates: RATES, ...tax },
  })
}

describe('classes', () => {
  it('taxes a book and a mug each at its own rate', () => {
    const result = quoteTo({ country: 'DE' }, [MUG, BOOK])
    expect(result).toMatchObject({ total: 3330, tax: 330 })
    expect(result.taxes).toEqual([{ percent: 7, net: 2000, tax: 140 }, { percent: 19, net: 1000, tax: 190 }])
    expect(totalRows(result, String).slice(-2).map(row => `${row.label} ${row.amount}`))
      .toEqual(['Tax included (7%) 140', 'Tax included (19%) 190'])
  })

  it('takes the standard rate where the class has none', () => {
    expect(quoteTo({ country: 'FR' }, [BOOK]).taxes).toEqual([{ percent: 20, net: 1783, tax: 357 }])
  })

  it('taxes shipping at the standard rate, and lists what is exempt at 0%', () => {
    const lines = [BOOK, line(500, '', { taxable: false })]
    expect(quoteTo({ country: 'DE' }, lines, { methods: [method('Post', 595)] }).taxes).toEqual([
      { percent: 0, net: 500, tax: 0 }, { percent: 7, net: 2000, tax: 140 }, { percent: 19, net: 500, tax: 95 },
    ])
  })

  it('keeps a class’s rate for the country in a region that has only a standard one', () => {
    const rates = [rate('CA', 5), rate('CA', 13, { region: 'ON' }), rate('CA', 5, { class: 'reduced' })]
    expect(quoteTo({ country: 'CA', region: 'Ontario' }, [BOOK, MUG], { rates }).lines.map(line => line.taxPercent))
      .toEqual([5, 13])
  })
})

describe('postal codes', () => {
  it.each([
    ['35001', [0, 0]], ['38 001', [0, 0]], ['E-35001', [0, 0]], ['３５００１', [0, 0]],
    ['28035', [21, 4]], ['', [21, 4]], [undefined, [21, 4]],
  ])('taxes a mug and a book to %s in Spain at %j', (postalCode, percents) => {
    expect(quoteTo({ country: 'ES', postalCode }, [MUG, BOOK]).lines.map(line => line.taxPercent)).toEqual(percents)
  })

  it.each([
    ['10001', 8.875], ['10001-1234', 8.875], ['10002', 8.5], ['10901', 8], ['14604', 4],
  ])('takes the most specific rate for %s, in whatever order the rates are', (postalCode, percent) => {
    const rates = [
      rate('US', 1), rate('US', 4, { region: 'NY' }), rate('US', 8, { postalCodes: ['10*'] }),
      rate('US', 8.5, { postalCodes: ['1000*'] }), rate('US', 8.875, { postalCodes: ['10001'] }),
    ]
    for (const ordered of [rates, rates.toReversed()]) {
      expect(quoteTo({ country: 'US', region: 'NY', postalCode }, [MUG], { rates: ordered }).lines[0].taxPercent)
        .toBe(percent)
    }
  })
})

describe('net prices abroad', () => {
  const NET = { homeCountry: 'DE', netAbroad: true }

  it('takes the home tax out where none applies', () => {
    expect(quoteTo({ country: 'CH' }, [MUG, BOOK], NET))
      .toMatchObject({ total: 3000, tax: 0, lines: [{ unitPrice: 1000 }, { unitPrice: 2000 }] })
    expect(quoteTo({ country: 'ES', postalCode: '35001' }, [MUG], NET).total).toBe(1000)
  })

  it('rounds the unit price once, and not the line', () => {
    expect(quoteTo({ country: 'CH' }, [line(1299, '', { quantity: 7 })], NET))
      .toMatchObject({ total: 7644, lines: [{ unitPrice: 1092 }] })
  })

  it.each([
    ['at home', 'DE', NET], ['where another rate applies', 'FR', NET], ['unless it is on', 'CH', { homeCountry: 'DE' }],
    ['if prices do not include tax', 'CH', { ...NET, pricesIncludeTax: false }],
  ])('leaves the price alone %s', (_case, country, tax) => {
    expect(quoteTo({ country }, [MUG], tax).total).toBe(1190)
  })

  it('taxes a pick-up at home, wherever its buyer lives', () => {
    const methods = [method('Post', 900), method('Counter', 0, { place: 'The shop', hours: '' })]
    expect(quoteTo({ country: 'CH' }, [MUG], { ...NET, methods, shippingMethod: 'counter' }))
      .toMatchObject({ total: 1190, tax: 190, shippingMethod: { pickup: { place: 'The shop' } } })
    expect(quoteTo({ country: 'CH' }, [MUG], { ...NET, methods })).toMatchObject({ total: 1900, tax: 0 })
  })

  it.each([
    [{ homeCountry: 'ES' }, { country: 'ES', postalCode: '35001' }, 21],
    [{ homeCountry: 'ES', homePostalCode: '35001' }, { country: 'ES', postalCode: '28001' }, 0],
    [{ homeCountry: 'US', homeRegion: 'New York' }, { country: 'US', region: 'OR' }, 8],
    [{ homeCountry: 'US' }, { country: 'US', region: 'NY' }, 8],
  ])('taxes a pick-up at %j by a buyer from %j at %d', (home, address, percent) => {
    const rules = { ...home, rates: [...RATES, rate('US', 8, { region: 'NY' })] }
    const methods = [method('Counter', 0, { place: 'The shop', hours: '' })]
    expect(quoteTo(address, [MUG], { ...rules, methods }).lines[0].taxPercent).toBe(percent)
  })
})

it('has taxes by rate that add up to the total and to the tax, for any cart', () => {
  const anyLine = fc.tuple(fc.nat(50_000), fc.constantFrom('', 'reduced', 'other'), fc.integer({ min: 1, max: 9 }))
    .map(([price, taxClass, quantity]) => line(price, taxClass, { quantity }))
  fc.assert(fc.property(
    fc.array(anyLine, { minLength: 1, maxLength: 5 }), fc.constantFrom('DE', 'ES', 'CH'), fc.boolean(), fc.nat(9000),
    (lines, country, pricesIncludeTax, amount) => {
      const rules = { pricesIncludeTax, homeCountry: 'DE', netAbroad: true, methods: [method('Post', 495)] }
      const result = quoteTo({ country }, lines, { ...rules, discount: { kind: 'amount', amount } })
      const sumOf = key => result.taxes.reduce((sum, rate) => sum + rate[key], 0)
      expect([sumOf('tax'), sumOf('net') + sumOf('tax')]).toEqual([result.tax, result.total])
      expect(result.total).toBe(result.subtotal - result.discount + 495 + (pricesIncludeTax ? 0 : result.tax))
    },
  ), { seed: 1, numRuns: 300 })
})
