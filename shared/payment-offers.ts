import type { PaymentOffer } from './types/order'

export const INVOICE = 'invoice'

export const NO_WAY_TO_PAY = 'Sorry, we cannot take payment for this order at the moment. Please get in touch with us.'

/** Why this payment method cannot take the total, or null if it can. Used by the checkout page and the server. */
export function obstacleTo(
  { maxTotal, step }: PaymentOffer,
  total: number,
  money: (amount: number) => string,
): string | null {
  if (maxTotal !== undefined && total > maxTotal) return `Only for orders up to ${money(maxTotal)}.`
  return step && total % step ? `Only for totals in steps of ${money(step)}.` : null
}
