import { inEnglish, msg, type Translate } from './messages'
import type { PaymentOffer } from './types/order'

export const INVOICE = 'invoice'

export const NO_WAY_TO_PAY
  = msg('Sorry, we cannot take payment for this order at the moment. Please get in touch with us.')

/** Why this payment method cannot take the total, or null if it can. Used by the checkout page and the server. */
export function obstacleTo(
  { maxTotal, step }: PaymentOffer,
  total: number,
  money: (amount: number) => string,
  t: Translate = inEnglish,
): string | null {
  if (maxTotal !== undefined && total > maxTotal) {
    return t('Only for orders up to {amount}.', { amount: money(maxTotal) })
  }
  return step && total % step ? t('Only for totals in steps of {amount}.', { amount: money(step) }) : null
}
