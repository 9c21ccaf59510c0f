import { expect, it } from 'vitest'
import { creditLines, invoiceLines } from '../../server/domain/lines'
import { formatUnitPrice } from '../../shared/unit-price'

function lineOf({ quantity, unit_price, discount, tax }, taxIncluded) {
  const amount = unit_price * quantity - discount + (taxIncluded ? 0 : tax)
  const row = { variant_id: 1, title: 'Mug', variant_title: '', sku: '', picture: null, quantity, unit_price, discount }
  return invoiceLines([{ variantId: 1, quantity, amount, tax, taxPercent: 19 }], [row], taxIncluded)[0]
}

it('shows a net price with enough decimals to multiply out', () => {
  const line = lineOf({ quantity: 7, unit_price: 1299, discount: 0, tax: 1452 }, true)
  expect([formatUnitPrice(line.unitPrice, 'USD', 'en'), line.discount, line.net]).toEqual(['$10.9157', 0, 7641])
})

it.each([
  [true, { unit_price: 1190, discount: 357, tax: 513 }],
  [false, { unit_price: 1000, discount: 300, tax: 513 }],
])('shows the price and its discount without tax (included: %s)', (taxIncluded, row) => {
  expect(lineOf({ quantity: 3, ...row }, taxIncluded)).toMatchObject({ unitPrice: 100_000, discount: 300, net: 2700 })
})

it('names an item as its buyer saw it', () => {
  const translation = JSON.stringify({ title: 'Tasse', variantTitle: 'Ocre' })
  const row = { variant_id: 1, title: 'Mug', variant_title: 'Ochre', sku: '', translation }
  const share = { variantId: 1, amount: 100, tax: 0, taxPercent: 0 }
  expect(creditLines([{ ...share, quantity: 1 }, { ...share, quantity: 0 }], [row]))
    .toMatchObject([{ name: 'Tasse (Ocre)' }, { reducedItem: 'Tasse (Ocre)' }])
})
