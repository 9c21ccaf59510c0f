import { fieldError } from '#shared/errors'
import type { Refund } from '#shared/schemas/refund'
import { t } from '../../language'
import type { Balance, RefundShare } from '../orders/parts'
import { apportion, fractionOf, sum } from '../pricing/rounding'
import { requireUnits } from './chosen-units'

// Pure functions. Each share is taken from what is left of its line, so parts always add up to what was paid.

export type RefundChoice = Pick<Refund, 'lines' | 'shipping' | 'amount' | 'alreadyShipped'>
type Money = (amount: number) => string

function take({ left, toShip }: Balance, amount: number, quantity = 0, alreadyShipped = false): RefundShare {
  const unshipped = alreadyShipped ? 0 : Math.min(quantity, toShip)
  return { ...left, quantity, unshipped, amount, tax: fractionOf(left.tax, amount, left.amount) }
}

/** Units go back at what was paid for them, as far as an earlier refund of an amount has left that. */
function priceOfUnits({ paid, left }: Balance, quantity: number): number {
  if (quantity === left.quantity) return left.amount
  const priceOfFirst = (units: number): number => fractionOf(paid.amount, units, paid.quantity)
  const before = paid.quantity - left.quantity
  return Math.min(priceOfFirst(before + quantity) - priceOfFirst(before), left.amount)
}

function takeAll(balances: Balance[]): RefundShare[] {
  return balances.map(balance => take(balance, balance.left.amount, balance.left.quantity))
}

/** An amount comes off the goods in proportion, and off the shipping only once they are used up. */
function takeAmount(balances: Balance[], amount: number, money: Money): RefundShare[] {
  const total = sum(balances.map(({ left }) => left.amount))
  if (amount > total) {
    throw fieldError('INVALID_INPUT', 'amount', t('Only {amount} is left to refund.', { amount: money(total) }))
  }
  if (amount === total) return takeAll(balances)
  const weights = balances.map(({ left }) => left.variantId ? left.amount : 0)
  const offGoods = Math.min(amount, sum(weights))
  const shares = apportion(offGoods, weights)
  const offShipping = amount - offGoods
  return balances.map((balance, index) => take(balance, balance.left.variantId ? shares[index] ?? 0 : offShipping))
}

function takeItems(balances: Balance[], { lines = [], shipping, alreadyShipped }: RefundChoice): RefundShare[] {
  const available = balances.flatMap(({ left: { variantId, quantity }, toShip }) =>
    variantId ? { variantId, quantity: quantity - (alreadyShipped ? toShip : 0) } : [])
  const units = requireUnits(lines, available, 'refund')
  if (!units.length && !shipping) throw fieldError('INVALID_INPUT', 'lines', t('Choose an item or the shipping.'))

  return balances.flatMap((balance) => {
    const { variantId, amount } = balance.left
    if (variantId) {
      const quantity = units.find(line => line.variantId === variantId)?.quantity
      return quantity ? take(balance, priceOfUnits(balance, quantity), quantity, alreadyShipped) : []
    }
    if (!units.length && !amount) throw fieldError('INVALID_INPUT', 'shipping', t('No shipping is left to refund.'))
    return shipping ? take(balance, amount) : []
  })
}

export function choosesAll({ lines, shipping, amount }: RefundChoice): boolean {
  return !lines && !shipping && amount === undefined
}

/** An order whose money has all gone back is closed, so its unshipped units go with the last of it. */
function withUnshippedUnits(balances: Balance[], shares: RefundShare[]): RefundShare[] {
  return balances.map((balance) => {
    const share = shares.find(({ variantId }) => variantId === balance.left.variantId) ?? take(balance, 0)
    return { ...share, quantity: share.quantity + balance.toShip - share.unshipped, unshipped: balance.toShip }
  })
}

function takeChoice(balances: Balance[], choice: RefundChoice, money: Money): RefundShare[] {
  if (choosesAll(choice)) return takeAll(balances)
  if (choice.amount !== undefined) return takeAmount(balances, choice.amount, money)
  const shares = takeItems(balances, choice)
  const amount = sum(shares.map(share => share.amount))
  const takesLastMoney = amount > 0 && amount === sum(balances.map(({ left }) => left.amount))
  return takesLastMoney ? withUnshippedUnits(balances, shares) : shares
}

/** What a refund takes from each line and from the shipping. Throws if it asks for more than is left. */
export function planRefund(balances: Balance[], choice: RefundChoice, money: Money): RefundShare[] {
  return takeChoice(balances, choice, money).filter(share => share.amount || share.quantity)
}
