import fc from 'fast-check'
import { expect, it } from 'vitest'
import { planRefund } from '#server/domain/fulfilment/plan-refund'
import { balancesOf } from '#server/domain/orders/parts'
import { percentWithin, sum } from '#server/domain/pricing/rounding'
import { ShopError } from '#shared/errors'

const share = (variantId, quantity, amount, taxPercent = 19) =>
  ({ variantId, quantity, amount, taxPercent, tax: percentWithin(amount, taxPercent) })
const units = (variantId, quantity = 1) => ({ lines: [{ variantId, quantity }] })

/** Returns a function that makes one more refund of these shares, and gives its amount. */
function orderOf(...paid) {
  const refunded = []
  const refund = (choice) => {
    const shares = planRefund(balancesOf(paid, [], refunded), choice, String)
    refunded.push(...shares)
    return sum(shares.map(({ amount }) => amount))
  }
  return Object.assign(refund, { refunded })
}

it('refunds three units that cost 20.00 together as 6.67, 6.66 and 6.67', () => {
  const refund = orderOf(share(1, 3, 2000))
  expect([1, 2, 3].map(() => refund(units(1)))).toEqual([667, 666, 667])
  expect(sum(refund.refunded.map(({ tax }) => tax))).toBe(319)
})

it('takes an amount off the goods in proportion, and leaves the shipping and a unit their prices', () => {
  const refund = orderOf(share(1, 3, 3000), share(2, 1, 1000, 7), share(null, 0, 500))
  refund({ amount: 400 })
  expect(refund.refunded).toMatchObject([{ amount: 300, tax: 48, quantity: 0 }, { amount: 100, tax: 7, quantity: 0 }])
  expect([refund({ shipping: true }), refund(units(1)), refund(units(1, 2))]).toEqual([500, 1000, 1700])
})

it('takes the units that were never shipped with the last of the money', () => {
  const refund = orderOf(share(1, 3, 3000), share(2, 1, 0))
  expect([refund({ amount: 1000 }), refund(units(1, 2))]).toEqual([1000, 2000])
  expect(refund.refunded.slice(1)).toMatchObject([{ variantId: 1, quantity: 3 }, { variantId: 2, quantity: 1 }])
})

it.each([
  [units(1, 4), 'lines.0.quantity'], [units(9), 'lines.0.variantId'], [units(1, 0), 'lines'], [{ lines: [] }, 'lines'],
  [{ amount: 2001 }, 'amount'], [{ shipping: true }, 'shipping'],
  [{ ...units(1), alreadyShipped: true }, 'lines.0.quantity'],
])('refuses %j at the field %s', (choice, field) => {
  const refund = orderOf(share(1, 3, 2000), share(null, 0, 0))
  expect(() => refund(choice))
    .toThrow(expect.objectContaining({ problem: expect.objectContaining({ fields: { [field]: expect.any(String) } }) }))
})

it('gives back exactly what was paid for each line, and its tax, however an order is refunded in parts', () => {
  const anyLine = fc.tuple(fc.integer({ min: 1, max: 7 }), fc.nat(9000), fc.constantFrom(0, 7, 8.875, 19, 100))
  const anyChoice = fc.oneof(
    fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 3 })).map(([id, count]) => units(id, count)),
    fc.record({ amount: fc.integer({ min: 1, max: 3000 }) }),
    fc.constant({ shipping: true }),
  )
  const lists = [fc.array(anyLine, { minLength: 1, maxLength: 3 }), fc.array(anyChoice, { maxLength: 12 })]
  fc.assert(fc.property(...lists, fc.nat(900), (lines, choices, shipping) => {
    const paid = [...lines.map((line, index) => share(index + 1, ...line)), share(null, 0, shipping)]
    const refund = orderOf(...paid)
    for (const choice of [...choices, {}]) {
      try {
        refund(choice)
      }
      catch (error) {
        if (!(error instanceof ShopError)) throw error
      }
    }
    expect(refund.refunded.filter(({ amount, tax }) => !(tax >= 0 && tax <= amount))).toEqual([])
    expect(balancesOf(paid, [], refund.refunded).map(({ left }) => left))
      .toMatchObject(paid.map(() => ({ quantity: 0, amount: 0, tax: 0 })))
  }), { seed: 1, numRuns: 500 })
})
